/** What readers and writers share: encodings, limits of size, and how the scans of a file become a data set. */
@NonNullByDefault
package org.specwright.io.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
