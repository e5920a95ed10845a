/** A simulated diode-array spectrometer, from the lamp to the converter. */
@NonNullByDefault
package org.specwright.instrument.simulator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
