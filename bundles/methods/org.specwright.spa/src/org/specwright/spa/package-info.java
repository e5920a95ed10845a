/** Successive projections, and least squares on a few of many points. */
@NonNullByDefault
package org.specwright.spa;

import org.eclipse.jdt.annotation.NonNullByDefault;
