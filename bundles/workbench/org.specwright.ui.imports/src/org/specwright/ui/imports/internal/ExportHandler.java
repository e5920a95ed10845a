package org.specwright.ui.imports.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.io.DataFiles;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.StatusLine;
import org.specwright.ui.parts.Background;

/** Writes the current data set, unsaved edits included, in the format of any installed writer. */
public final class ExportHandler extends AbstractHandler {

    private static final String TITLE = "Export Data Set";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(TITLE, ExportHandler::export);
        return null;
    }

    private static void export() {
        Editors.finishTyping();
        Item item = Editors.currentDataSet()
                .orElseThrow(() -> new InputException("There is no data set to export. Import spectra first."));
        DataSet data = OpenProject.get().data(item).get();
        // The name has no ending, so that it gets that of the chosen format.
        FileChoosers.save("Export \"" + item.name() + "\"", item.name().replace('.', '-'), formats())
                .ifPresent(file -> Background.modal(TITLE, progress -> write(data, file, progress))
                        .ifPresent(notes -> confirm(file, notes)));
    }

    private static void confirm(Path file, List<String> notes) {
        StatusLine.sayWritten(file);
        if (!notes.isEmpty()) {
            Dialogs.inform(TITLE, "The file was written.\n\n" + String.join("\n", notes));
        }
    }

    private static List<String> write(DataSet data, Path file, Progress progress) {
        List<String> notes = new ArrayList<>();
        SpreadsheetText.write(file, DataFiles.content(data, file.toString(), notes::add, progress));
        return notes;
    }

    private static FileChoosers.Filter[] formats() {
        return Registry.all(ExtensionPoint.WRITERS).stream()
                .map(writer -> new FileChoosers.Filter(
                        writer.name(),
                        DataFiles.endings(writer).stream()
                                .map(ending -> ending.substring(1))
                                .toList()))
                .filter(format -> !format.endings().isEmpty())
                .sorted(Comparator.comparing(FileChoosers.Filter::name))
                .toArray(FileChoosers.Filter[]::new);
    }
}
