/** How far a spectrum lies from the calibration set, and how far is too far. */
@NonNullByDefault
package org.specwright.modelling.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
