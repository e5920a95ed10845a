/** Predictions and results over HTTP, on Jetty. */
@NonNullByDefault
package org.specwright.service.http.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
