/** Steps that remove the offset and the scale of each spectrum. */
@NonNullByDefault
package org.specwright.preprocess.internal.scatter;

import org.eclipse.jdt.annotation.NonNullByDefault;
