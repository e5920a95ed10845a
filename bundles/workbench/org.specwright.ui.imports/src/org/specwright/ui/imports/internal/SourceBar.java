package org.specwright.ui.imports.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Words;
import org.specwright.io.Input;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;

/** The buttons that choose what to import, and what has been chosen. Files dropped on its window count too. */
final class SourceBar {

    private final Button files;
    private final Label chosen;
    private final Consumer<List<Input>> listener;

    SourceBar(Composite parent, Consumer<List<Input>> listener) {
        this.listener = listener;
        Composite bar = Forms.column(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 8)
                .spacing(6, 0)
                .applyTo(bar);
        files = Forms.button(
                bar,
                "&Files…",
                "import",
                () -> choose(FileChoosers.openSeveral("Import files", FileChoosers.Filter.ALL)));
        Forms.button(
                bar,
                "F&older…",
                "folder",
                () -> choose(FileChoosers.folder("Import a folder").stream().toList()));
        Forms.button(bar, "&Paste", "copy", this::paste);
        chosen = new Label(bar, SWT.NONE);
        Tone.QUIET.apply(chosen);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .indent(8, 0)
                .hint(1, SWT.DEFAULT)
                .applyTo(chosen);
        DropTarget target = new DropTarget(parent.getShell(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new Drop());
    }

    /** Without a focus in it, the dialog would answer no key. */
    void setFocus() {
        files.setFocus();
    }

    void choose(List<Path> paths) {
        if (!paths.isEmpty()) {
            take(paths.stream().map(Input::of).toList());
        }
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(chosen.getDisplay());
        try {
            if (clipboard.getContents(FileTransfer.getInstance()) instanceof String[] files && files.length > 0) {
                choose(Arrays.stream(files).map(Path::of).toList());
            } else if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text && !text.isBlank()) {
                take(List.of(Input.of("Pasted spectra", text)));
            } else {
                Dialogs.inform(
                        ImportWizard.TITLE,
                        "The clipboard holds no table. Copy the cells in your spreadsheet first, with their headings.");
            }
        } finally {
            clipboard.dispose();
        }
    }

    private void take(List<Input> inputs) {
        chosen.setText(Forms.literal(
                inputs.size() == 1
                        ? inputs.get(0).place()
                        : inputs.size() + " files: "
                                + Words.list(inputs.stream().map(Input::name).toList(), 3)));
        listener.accept(inputs);
    }

    @NonNullByDefault({})
    private final class Drop extends DropTargetAdapter {

        /** Never a move, after which the file manager would delete the files. */
        @Override
        public void dragOver(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] files) {
                choose(Arrays.stream(files).map(Path::of).toList());
            }
        }
    }
}
