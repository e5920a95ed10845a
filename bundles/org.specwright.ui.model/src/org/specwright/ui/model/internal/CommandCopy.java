package org.specwright.ui.model.internal;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.ModelFile;
import org.specwright.modelling.RebuildCommand;
import org.specwright.project.Names;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.model.ModelPart;

/** "Copy as Command": the command line that builds the open model from the project's data set. */
final class CommandCopy {
    static final String TITLE = "Copy as Command";
    private static final int CHARACTERS_SHOWN = 600;

    private CommandCopy() {}

    static void of(ModelPart editor) {
        if (!editor.saveDataFirst(TITLE)) {
            return;
        }
        String data = editor.item().dataSet().file().toAbsolutePath().toString();
        String output = Names.stem(editor.item().name()) + "." + ModelFile.EXTENSION;
        Background.modal(TITLE, editor.model())
                .ifPresent(model -> copy(RebuildCommand.of((Calibrated) model, data, output)));
    }

    private static void copy(String command) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {command}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
        String shown = command.length() > CHARACTERS_SHOWN ? command.substring(0, CHARACTERS_SHOWN) + "…" : command;
        Dialogs.inform(TITLE, "This command is on the clipboard. It builds the same model in a terminal.\n\n" + shown);
    }
}
