/** The command line: a thin face on the same calls as the workbench. */
@NonNullByDefault
package org.specwright.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
