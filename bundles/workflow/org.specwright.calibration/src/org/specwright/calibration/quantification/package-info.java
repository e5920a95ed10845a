/** A plan and data become a quantification model. */
@NonNullByDefault
package org.specwright.calibration.quantification;

import org.eclipse.jdt.annotation.NonNullByDefault;
