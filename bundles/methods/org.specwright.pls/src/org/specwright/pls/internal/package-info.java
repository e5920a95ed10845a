/** Partial least squares regression on one property. */
@NonNullByDefault
package org.specwright.pls.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
