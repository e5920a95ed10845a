/** What a plug-in needs to add a command to the command line. */
@NonNullByDefault
package org.specwright.terminal.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
