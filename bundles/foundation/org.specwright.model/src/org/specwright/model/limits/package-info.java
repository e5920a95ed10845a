/** The parts beside an equation that say how far a result can be trusted: outlier limits and intervals. */
@NonNullByDefault
package org.specwright.model.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
