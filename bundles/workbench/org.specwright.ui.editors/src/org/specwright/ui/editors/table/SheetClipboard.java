package org.specwright.ui.editors.table;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Hands cells to a spreadsheet. */
public final class SheetClipboard {
    private SheetClipboard() {}

    /** With the headings. */
    public static void copy(Display display, Sheet sheet, int[] lines) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(
                    new Object[] {SheetText.plain(sheet, lines), SheetText.html(sheet, lines)},
                    new Transfer[] {TextTransfer.getInstance(), HTMLTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }
}
