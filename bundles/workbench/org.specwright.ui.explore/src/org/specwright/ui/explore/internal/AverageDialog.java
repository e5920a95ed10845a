package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.explore.Averaging;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.PreviewDialog;

/** Asks which rows are replicates, and averages them. */
final class AverageDialog extends PreviewDialog<AverageDialog.Means> {
    static final String TITLE = "Average Replicates";

    record Means(DataSet data, String key) {}

    private final DataSet data;
    private final List<Column> keys;
    private Optional<Column> key;

    AverageDialog(DataSet data, List<Column> keys) {
        super(
                TITLE,
                "Makes a new data set with one mean spectrum for each sample. This one stays as it is.",
                "Average");
        this.data = data;
        this.keys = keys;
        key = likeliest(keys);
    }

    /** Repeated names or a column called group mark replicates. Other cells may repeat by chance. */
    static Optional<Column> likeliest(List<Column> keys) {
        return keys.stream()
                .filter(key -> key.name().equalsIgnoreCase("group"))
                .findFirst()
                .or(() -> keys.stream()
                        .filter(key -> key.name().equals(Averaging.SAMPLE_NAMES))
                        .findFirst());
    }

    @Override
    protected void createFields(Composite form) {
        ChoiceField<Column> field =
                new ChoiceField<>(form, "Replicates", column -> "rows with equal " + column.name(), column -> {
                    key = Optional.of(column);
                    preview();
                });
        key.ifPresentOrElse(column -> field.set(keys, column), () -> field.setUnchosen(keys));
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Means>> work() {
        Optional<Column> chosen = key;
        return (notes, progress) -> {
            Column column = chosen.orElseThrow(
                    () -> new InputException("Choose the column that names each replicate's sample."));
            DataSet means = Averaging.replicates(data, column, notes);
            return new Preview<>(
                    new Means(means, column.name()),
                    "Result: " + Words.count(means.count(), "mean") + " of " + data.count() + " spectra.");
        };
    }
}
