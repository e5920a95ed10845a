/** Arithmetic that is written down and not carried out, so that a model can be exported to other programs. */
@NonNullByDefault
package org.specwright.core.arithmetic;

import org.eclipse.jdt.annotation.NonNullByDefault;
