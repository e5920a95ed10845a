/** Methods that combine the predictions of several recipes. */
@NonNullByDefault
package org.specwright.ensemble.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
