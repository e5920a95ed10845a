package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.ModelFile;
import org.specwright.modelling.Origin;
import org.specwright.modelling.RebuildCommand;
import org.specwright.project.Item;
import org.specwright.project.Kind;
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
        Background.modal(TITLE, editor.model()).ifPresent(model -> copy(command(editor.item(), (Calibrated) model)));
    }

    private static String command(Item item, Calibrated model) {
        String stem = Names.stem(item.name());
        String original = item.kind() == Kind.MODEL ? stem + "." + ModelFile.EXTENSION : path(item);
        List<String> commands = new ArrayList<>();
        if (item.kind() == Kind.MODEL) {
            commands.add(RebuildCommand.line(
                    RebuildCommand.arguments(model.plan(), Origin.of(path(item.dataSet())), original)));
        }
        UnaryOperator<String> files =
                name -> item.project().find(name).map(CommandCopy::path).orElse(name);
        model.provenance()
                .transfer()
                .ifPresent(moved -> commands.add(
                        RebuildCommand.of(moved, original, files, stem + "-transferred." + ModelFile.EXTENSION)));
        return String.join(" && ", commands);
    }

    private static String path(Item item) {
        return item.file().toAbsolutePath().toString();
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
