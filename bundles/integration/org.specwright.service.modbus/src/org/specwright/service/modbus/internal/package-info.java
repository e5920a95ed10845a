/** Live results as read-only Modbus registers. */
@NonNullByDefault
package org.specwright.service.modbus.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
