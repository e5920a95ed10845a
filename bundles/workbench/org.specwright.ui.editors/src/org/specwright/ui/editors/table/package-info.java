/** A table of any length that sorts, filters, and exchanges cells with spreadsheets. */
@NonNullByDefault
package org.specwright.ui.editors.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
