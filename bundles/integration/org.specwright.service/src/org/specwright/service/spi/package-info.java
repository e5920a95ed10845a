/** The contract of a protocol by which a project is offered. It is not promised to plug-ins. */
@NonNullByDefault
package org.specwright.service.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
