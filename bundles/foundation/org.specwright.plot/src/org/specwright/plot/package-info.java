/** Plots as data, drawn alike in the window and in reports. */
@NonNullByDefault
package org.specwright.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
