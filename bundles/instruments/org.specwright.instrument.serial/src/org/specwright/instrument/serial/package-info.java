/** What the drivers of serial instruments share. */
@NonNullByDefault
package org.specwright.instrument.serial;

import org.eclipse.jdt.annotation.NonNullByDefault;
