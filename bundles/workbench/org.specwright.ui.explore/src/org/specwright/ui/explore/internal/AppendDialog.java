package org.specwright.ui.explore.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.io.Appending;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.StoredData;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.PreviewDialog;

/** Asks for further spectra, and says what differs between them and the data set. */
final class AppendDialog extends PreviewDialog<AppendDialog.Rows> {
    static final String TITLE = "Append Spectra";

    record Rows(DataSet data, String origin) {}

    /** Files, or another data set of the project. */
    private record Source(String name, String origin, BiFunction<Notes, Progress, DataSet> reading) {}

    private final Item item;
    private final StoredData stored;
    private Optional<Source> source = Optional.empty();
    private boolean resample;

    AppendDialog(Item item, StoredData stored) {
        super(
                TITLE,
                "Adds rows to \"" + item.name()
                        + "\". This is saved at once and cannot be undone, but no value that is there changes. For files that need import options, import them first and append that data set.",
                "Append");
        this.item = item;
        this.stored = stored;
    }

    @Override
    protected void createFields(Composite form) {
        List<Source> sets = item.project().items(Kind.DATA_SET).stream()
                .filter(other -> !other.equals(item))
                .map(AppendDialog::of)
                .toList();
        ChoiceField<Source> field = new ChoiceField<>(form, "Spectra", Source::name, this::choose);
        field.setUnchosen(sets);
        Forms.button(form, "Choose Files…", () -> {
            List<Path> files = FileChoosers.openSeveral(TITLE, FileChoosers.Filter.ALL);
            if (!files.isEmpty()) {
                Source chosen = new Source(
                        Words.list(
                                files.stream()
                                        .map(file -> String.valueOf(file.getFileName()))
                                        .toList(),
                                1),
                        Words.list(files.stream().map(Path::toString).toList()),
                        (notes, progress) -> DataFiles.read(files, ImportOptions.NONE, notes, progress));
                field.set(sets, chosen);
                choose(chosen);
            }
        });
        new FlagField(form, "Resample them to the data set's axis, if it differs", on -> {
            resample = on;
            preview();
        });
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Rows>> work() {
        Optional<Source> chosen = source;
        boolean resamples = resample;
        return (notes, progress) -> {
            Source from = chosen.orElseThrow(() -> new InputException("Choose files, or another data set."));
            DataSet more =
                    Appending.fitted(stored.withoutComputed(), from.reading().apply(notes, progress), resamples, notes);
            return new Preview<>(
                    new Rows(more, from.origin()),
                    "Result: " + stored.current().count() + " + " + more.count() + " = "
                            + (stored.current().count() + more.count()) + " spectra.");
        };
    }

    private void choose(Source chosen) {
        source = Optional.of(chosen);
        preview();
    }

    private static Source of(Item other) {
        boolean unsaved = OpenProject.get().isDirty(other);
        return new Source(other.name(), "The data set \"" + other.name() + "\"", (notes, progress) -> {
            if (unsaved) {
                throw new InputException("\"" + other.name() + "\" has unsaved changes. Save it first.");
            }
            return other.project().readData(other).current();
        });
    }
}
