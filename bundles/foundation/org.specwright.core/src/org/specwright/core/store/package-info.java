/** Versioned, checksummed files that are replaced whole or not at all. */
@NonNullByDefault
package org.specwright.core.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
