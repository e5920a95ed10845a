/** Plots and tables of one data set that share their selection, colours and context menu. */
@NonNullByDefault
package org.specwright.ui.editors.plots;

import org.eclipse.jdt.annotation.NonNullByDefault;
