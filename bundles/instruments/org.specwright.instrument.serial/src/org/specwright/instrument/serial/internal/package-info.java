/** The driver for devices that answer a text command with a line of numbers. */
@NonNullByDefault
package org.specwright.instrument.serial.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
