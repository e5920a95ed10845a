/** Shows plots in the window and reports what the user does in them. */
@NonNullByDefault
package org.specwright.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
