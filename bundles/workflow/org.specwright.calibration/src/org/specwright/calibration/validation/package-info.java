/** Checks, compares and corrects finished quantification models. */
@NonNullByDefault
package org.specwright.calibration.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
