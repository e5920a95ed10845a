/** Why a model predicts what it does: the wavelengths that matter, and the neighbours that it uses. */
@NonNullByDefault
package org.specwright.calibration.explanation;

import org.eclipse.jdt.annotation.NonNullByDefault;
