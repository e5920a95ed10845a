/** Reads and writes MAT-files of level 5. */
@NonNullByDefault
package org.specwright.io.matlab.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
