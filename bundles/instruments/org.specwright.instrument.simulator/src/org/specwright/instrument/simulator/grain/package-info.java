/** Simulated grain, which the simulated instrument measures and the example project holds. */
@NonNullByDefault
package org.specwright.instrument.simulator.grain;

import org.eclipse.jdt.annotation.NonNullByDefault;
