/** The installed commands. */
@NonNullByDefault
package org.specwright.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
