/** The UART protocol of TI's DLP NIRscan Nano. */
@NonNullByDefault
package org.specwright.instrument.nirscan.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
