/** The figures of merit that a model file carries. */
@NonNullByDefault
package org.specwright.model.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
