/** Dense matrices, their products and decompositions. */
@NonNullByDefault
package org.specwright.linalg;

import org.eclipse.jdt.annotation.NonNullByDefault;
