/** Brings new spectra into the form that a model was built on, or refuses them. */
@NonNullByDefault
package org.specwright.model.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
