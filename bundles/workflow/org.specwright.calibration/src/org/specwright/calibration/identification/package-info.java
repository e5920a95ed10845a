/** A plan and data become an identification or qualification model, which is then assessed. */
@NonNullByDefault
package org.specwright.calibration.identification;

import org.eclipse.jdt.annotation.NonNullByDefault;
