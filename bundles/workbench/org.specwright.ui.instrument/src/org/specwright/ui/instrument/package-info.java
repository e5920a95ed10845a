/** The instrument that the window is connected to. */
@NonNullByDefault
package org.specwright.ui.instrument;

import org.eclipse.jdt.annotation.NonNullByDefault;
