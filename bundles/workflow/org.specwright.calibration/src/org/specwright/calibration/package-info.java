/** What calibrations of every kind do alike. */
@NonNullByDefault
package org.specwright.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
