/** Reading and writing data sets through the installed readers and writers. */
@NonNullByDefault
package org.specwright.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
