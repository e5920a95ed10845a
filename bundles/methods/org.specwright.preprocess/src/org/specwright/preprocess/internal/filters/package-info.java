/** Steps that work along the axis: smoothing, derivatives and baselines. */
@NonNullByDefault
package org.specwright.preprocess.internal.filters;

import org.eclipse.jdt.annotation.NonNullByDefault;
