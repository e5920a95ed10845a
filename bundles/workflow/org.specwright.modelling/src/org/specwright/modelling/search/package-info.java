/** Automatic development: outliers, a split, and a graded search over pretreatments, ranges and components. */
@NonNullByDefault
package org.specwright.modelling.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
