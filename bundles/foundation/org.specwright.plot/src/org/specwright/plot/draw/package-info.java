/** Turns a plot into marks on a surface, with no toolkit: the window and SVG share all of it. */
@NonNullByDefault
package org.specwright.plot.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
