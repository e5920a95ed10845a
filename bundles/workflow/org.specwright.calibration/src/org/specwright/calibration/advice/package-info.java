/** What the figures of a model mean, in tables and sentences. */
@NonNullByDefault
package org.specwright.calibration.advice;

import org.eclipse.jdt.annotation.NonNullByDefault;
