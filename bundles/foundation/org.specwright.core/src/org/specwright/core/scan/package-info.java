/** What readers of instrument files share: single scans as a file holds them, and how they become a data set. */
@NonNullByDefault
package org.specwright.core.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;
