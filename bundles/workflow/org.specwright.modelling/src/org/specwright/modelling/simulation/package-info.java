/** Simulated samples, shared by the example project and the simulated instrument. */
@NonNullByDefault
package org.specwright.modelling.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
