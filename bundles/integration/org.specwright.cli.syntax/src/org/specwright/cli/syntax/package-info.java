/** How commands, their options and their quoting are spelt, for the command line and for the window's "Copy as Command". */
@NonNullByDefault
package org.specwright.cli.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
