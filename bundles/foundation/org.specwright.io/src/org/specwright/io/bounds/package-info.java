/** Enforces the limits of size while a file is read. */
@NonNullByDefault
package org.specwright.io.bounds;

import org.eclipse.jdt.annotation.NonNullByDefault;
