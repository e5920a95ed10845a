package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.explore.Averaging;
import org.specwright.explore.LaboratoryError;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.PreviewDialog;

/** Works out the error of the reference method from repeated analyses, and holds it against a required SEP. */
final class LaboratoryErrorDialog extends PreviewDialog<LaboratoryErrorDialog.Found> {
    record Found(String property, double sel) {}

    /** Where the repeats are: in a second column, or in the rows that share a cell of this one. */
    private record Repeats(Column column, boolean inRows) {
        String title() {
            return inRows ? "rows with equal " + column.name() : "the column " + column.name();
        }
    }

    private final DataSet data;
    private final List<String> properties;
    private String property;
    private Optional<Repeats> repeats = Optional.empty();
    private OptionalDouble required = OptionalDouble.empty();

    LaboratoryErrorDialog(DataSet data) {
        super(
                "Laboratory Error",
                "Samples that were analysed twice or more show how precise the reference method is.",
                "Use in Models");
        this.data = data;
        properties = ReferenceValues.candidates(data);
        property = properties.stream()
                .findFirst()
                .orElseThrow(() -> new InputException("No column of this data set holds reference values."));
    }

    @Override
    protected void createFields(Composite form) {
        new ChoiceField<String>(form, "Property", name -> name, name -> {
                    property = name;
                    preview();
                })
                .set(properties, property);
        new ChoiceField<Repeats>(form, "Repeated in", Repeats::title, where -> {
                    repeats = Optional.of(where);
                    preview();
                })
                .setUnchosen(Stream.concat(
                                properties.stream().map(name -> new Repeats(data.column(name), false)),
                                Averaging.keys(data).stream().map(key -> new Repeats(key, true)))
                        .toList());
        new NumberField(form, "Required SEP", sep -> {
                    required = sep;
                    preview();
                })
                .setHint("none");
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Found>> work() {
        Column own = data.column(property);
        Optional<Repeats> chosen = repeats;
        OptionalDouble sep = required;
        return (notes, progress) -> {
            Repeats where = chosen.orElseThrow(() -> new InputException("Choose where the repeated analyses are."));
            LaboratoryError error = where.inRows()
                    ? LaboratoryError.ofRows(own, where.column())
                    : LaboratoryError.ofColumns(List.of(own, where.column()));
            error.advice(sep).forEach(notes::add);
            return new Preview<>(new Found(own.name(), error.sel()), error.summary());
        };
    }
}
