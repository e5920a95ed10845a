package org.specwright.sampling.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Words;

/** A fold for each value of a column, such as the batch or the day. */
public final class ColumnFolds implements FoldScheme<ColumnFolds.Settings> {
    public record Settings(
            @Setting(label = "Column", help = "Rows with the same value in it are left out together.", initial = "fold")
            String name) {}

    @Override
    public List<List<int[]>> folds(Samples samples, Settings settings, Notes notes) {
        Column column = samples.data().labels(settings.name());
        List<String> unassigned = IntStream.range(0, samples.data().count())
                .filter(row -> Column.isMissing(column.cells().get(row)))
                .mapToObj(samples.data().spectra().names()::get)
                .toList();
        if (!unassigned.isEmpty()) {
            throw new InputException("The column \"" + column.name() + "\" names no fold for " + Words.list(unassigned)
                    + ". Fill it in for every calibration row.");
        }
        Groups.requireTogether(
                samples, column, column.cells().stream().map(String::strip).toList());
        List<int[]> folds =
                Samples.grouped(samples.data(), Optional.of(column.name())).groups();
        if (folds.size() < 2) {
            throw new InputException("The column \"" + column.name()
                    + "\" needs at least 2 different values among the calibration rows to give folds.");
        }
        return List.of(folds);
    }
}
