/** Where a model came from, and what has been done to it since. */
@NonNullByDefault
package org.specwright.model.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
