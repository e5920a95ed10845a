/** Ocean Optics' binary protocol (OBP), for the STS and the QE Pro. */
@NonNullByDefault
package org.specwright.instrument.ocean.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
