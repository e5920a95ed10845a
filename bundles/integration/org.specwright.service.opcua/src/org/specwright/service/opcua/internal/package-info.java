/** Live results as OPC UA variables, on Milo. */
@NonNullByDefault
package org.specwright.service.opcua.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
