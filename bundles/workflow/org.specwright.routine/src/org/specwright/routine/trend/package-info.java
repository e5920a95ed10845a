/** Routine results against time, and the charts that show a drift in them. */
@NonNullByDefault
package org.specwright.routine.trend;

import org.eclipse.jdt.annotation.NonNullByDefault;
