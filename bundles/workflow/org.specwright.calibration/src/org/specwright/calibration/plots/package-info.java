/** The plots of calibrations and validations. */
@NonNullByDefault
package org.specwright.calibration.plots;

import org.eclipse.jdt.annotation.NonNullByDefault;
