/** The two implementations behind the matrix operations. */
@NonNullByDefault
package org.specwright.linalg.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
