/** Plots, tables and forms for the editors and views of plug-ins. They look and work as Specwright's own do. Use them on the UI thread. */
@NonNullByDefault
package org.specwright.ui.editors.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
