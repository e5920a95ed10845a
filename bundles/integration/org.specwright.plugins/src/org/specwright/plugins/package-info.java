/** What is installed, and installing from update sites into the user's dropins folder. */
@NonNullByDefault
package org.specwright.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
