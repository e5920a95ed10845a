/** Keeps a model fit for the samples that a laboratory meets later. */
@NonNullByDefault
package org.specwright.calibration.upkeep;

import org.eclipse.jdt.annotation.NonNullByDefault;
