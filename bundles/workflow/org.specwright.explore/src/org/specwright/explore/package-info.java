/** A first look at a data set: principal components, outliers, replicates and the plots that show them. */
@NonNullByDefault
package org.specwright.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
