/** Folds for cross-validation, and splits into calibration and validation sets. */
@NonNullByDefault
package org.specwright.sampling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
