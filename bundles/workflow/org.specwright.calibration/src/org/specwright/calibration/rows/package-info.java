/** Which rows of a data set a model learns from, and which check it. */
@NonNullByDefault
package org.specwright.calibration.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
