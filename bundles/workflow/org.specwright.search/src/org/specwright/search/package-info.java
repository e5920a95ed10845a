/** Automatic development: outliers, a split, and a graded search over pretreatments, ranges and a method's setting. */
@NonNullByDefault
package org.specwright.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
