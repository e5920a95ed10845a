package org.specwright.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;
import org.specwright.core.text.Words;

/** Takes the sets from a column: its cells name roles, or certain values in it mark the validation rows. */
public final class ColumnSplit implements Splitter<ColumnSplit.Settings> {
    public record Settings(
            @Setting(label = "Column", help = "The column that decides each row's set.", initial = DataSet.SET_COLUMN)
            String name,

            @Setting(
                    label = "Validation values",
                    help =
                            "The values that mark validation rows, such as B;C. If empty, each cell names its row's set.")
            String validation) {}

    @Override
    public List<Role> split(Samples samples, Settings settings, Notes notes) {
        Column column = samples.data().column(settings.name());
        List<Role> roles = settings.validation().isBlank()
                ? named(column, samples.data().spectra().names())
                : marked(column, settings.validation());
        Groups.requireTogether(
                samples,
                column,
                roles.stream()
                        .map(role -> role == Role.OUTLIER ? "" : role.text())
                        .toList());
        if (!roles.contains(Role.CALIBRATION)) {
            throw new InputException("The column \"" + column.name() + "\" leaves no row for calibration.");
        }
        return roles;
    }

    private static List<Role> named(Column column, List<String> names) {
        List<Role> roles = new ArrayList<>();
        for (String cell : column.cells()) {
            roles.add(
                    Role.parse(cell)
                            .orElseThrow(
                                    () -> new InputException(
                                            "Sample \"" + names.get(roles.size())
                                                    + "\" has \"" + cell + "\" in the column \"" + column.name()
                                                    + "\", which names no set. Give the validation values, which are those that mark validation rows.")));
        }
        return roles;
    }

    private static List<Role> marked(Column column, String values) {
        List<String> cells = column.cells().stream().map(String::strip).toList();
        List<String> marks = Arrays.stream(values.split(";"))
                .map(String::strip)
                .filter(mark -> !mark.isEmpty())
                .toList();
        for (String mark : marks) {
            if (!cells.contains(mark)) {
                throw new InputException("No row has \"" + mark + "\" in the column \"" + column.name()
                        + "\". Its values are: " + Words.list(new LinkedHashSet<>(cells)) + ".");
            }
        }
        return cells.stream()
                .map(cell -> marks.contains(cell) ? Role.VALIDATION : Role.CALIBRATION)
                .toList();
    }
}
