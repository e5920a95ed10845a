/** The certificate by which clients know a service. */
@NonNullByDefault
package org.specwright.service.tls;

import org.eclipse.jdt.annotation.NonNullByDefault;
