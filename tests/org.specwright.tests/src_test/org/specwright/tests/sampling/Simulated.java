package org.specwright.tests.sampling;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Matrix;

/** Small simulated samples, and calls of the registered folds and splits. */
final class Simulated {
    private Simulated() {}

    static Matrix noise(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    static Matrix onALine(double... positions) {
        return Matrix.wrap(positions.length, 1, positions);
    }

    /** Rows are named s1, s2, ..., and a column named "group" marks replicates. */
    static Samples samples(Matrix values, Column... columns) {
        List<String> names =
                IntStream.rangeClosed(1, values.rows()).mapToObj(i -> "s" + i).toList();
        Axis axis = Axis.even(AxisUnit.NANOMETRE, 1100, 2, values.columns());
        DataSet data = new DataSet(new Spectra(axis, Signal.UNKNOWN, names, values), List.of(columns));
        return Samples.grouped(data, data.find("group").map(Column::name));
    }

    /** Rows in groups of unequal sizes that are scattered over the table. */
    static Samples inRandomGroups(int rows, long seed) {
        Random random = new Random(seed);
        double[] groups = IntStream.range(0, rows)
                .mapToDouble(row -> row < 2 ? row : random.nextInt(rows / 2))
                .toArray();
        return samples(noise(rows, 3, seed), Column.ofNumbers("group", groups));
    }

    static Column column(String name, String cells) {
        return new Column(name, List.of(cells.split(",", -1)));
    }

    static List<List<int[]>> folds(String call, Samples samples, Notes notes) {
        return Registry.configure(ExtensionPoint.FOLDS, Call.parse(call))
                .use((scheme, settings) -> scheme.folds(samples, settings, notes));
    }

    static List<Role> split(String call, Samples samples, Notes notes) {
        return Registry.configure(ExtensionPoint.SPLITTERS, Call.parse(call))
                .use((splitter, settings) -> splitter.split(samples, settings, notes));
    }

    static void assertRefused(String reason, Runnable work) {
        String message = assertThrows(InputException.class, work::run).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
