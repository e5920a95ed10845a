/** Builds, validates and corrects the models of several properties as one. */
@NonNullByDefault
package org.specwright.calibration.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
