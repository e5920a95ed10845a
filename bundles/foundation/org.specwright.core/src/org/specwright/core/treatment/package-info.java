/** Running spectra through a chain of steps. */
@NonNullByDefault
package org.specwright.core.treatment;

import org.eclipse.jdt.annotation.NonNullByDefault;
