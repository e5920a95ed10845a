/** Steps that drop or fill missing values. */
@NonNullByDefault
package org.specwright.preprocess.internal.missing;

import org.eclipse.jdt.annotation.NonNullByDefault;
