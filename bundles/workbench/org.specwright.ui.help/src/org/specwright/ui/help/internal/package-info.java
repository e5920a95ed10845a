/** The manual, as it is shown in the window. */
@NonNullByDefault
package org.specwright.ui.help.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
