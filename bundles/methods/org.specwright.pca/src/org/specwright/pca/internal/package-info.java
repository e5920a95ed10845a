/** Principal component analysis and regression. */
@NonNullByDefault
package org.specwright.pca.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
