package org.specwright.ui.model.internal;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.specwright.ui.Dialogs;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.parts.Background;

/** "Copy as Command": puts the commands of the editor in front on the clipboard. */
final class CommandCopy {
    static final String TITLE = "Copy as Command";
    private static final int CHARACTERS_SHOWN = 600;

    private CommandCopy() {}

    static void of(ModelPart editor) {
        if (!editor.saveDataFirst(TITLE)) {
            return;
        }
        Background.modal(TITLE, editor.script()).ifPresent(script -> copy(script.toString()));
    }

    private static void copy(String command) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {command}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
        String shown = command.length() > CHARACTERS_SHOWN ? command.substring(0, CHARACTERS_SHOWN) + "…" : command;
        Dialogs.inform(TITLE, "This command is on the clipboard. It gives the same results in a terminal.\n\n" + shown);
    }
}
