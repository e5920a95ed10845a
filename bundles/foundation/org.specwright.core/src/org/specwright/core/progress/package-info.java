/** The time that long work has left, for the command line and the window. */
@NonNullByDefault
package org.specwright.core.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
