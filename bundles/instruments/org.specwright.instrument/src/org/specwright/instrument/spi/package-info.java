/** What the driver of a spectrometer implements. */
@NonNullByDefault
package org.specwright.instrument.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
