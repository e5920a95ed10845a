package org.specwright.io.jcamp.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Words;
import org.specwright.io.jcamp.internal.Tokens.Dialect;
import org.specwright.io.jcamp.internal.Tokens.Kind;
import org.specwright.io.jcamp.internal.Tokens.Token;
import org.specwright.io.spi.Grid;
import org.specwright.io.spi.Labels;

/** The points of one table, scaled. */
record DataTable(Grid grid, double[] values) {

    /** Reads the table in its likeliest dialect, or else in one that gives the announced number of points. */
    static DataTable read(Entry table, Scaling scaling, Notes notes) {
        boolean plain =
                table.lines().stream().skip(1).noneMatch(line -> line.chars().anyMatch(DataTable::isCompressed));
        boolean commas = scaling.decimalCommas();
        try {
            return read(table, scaling, new Dialect(plain, commas, true), notes);
        } catch (InputException fault) {
            return Stream.of(
                            new Dialect(plain, !commas, true),
                            new Dialect(false, commas, true),
                            new Dialect(plain, commas, false))
                    .filter(dialect -> scaling.points().isPresent())
                    .flatMap(dialect -> attempt(table, scaling, dialect, notes).stream())
                    .findFirst()
                    .orElseThrow(() -> fault);
        }
    }

    /** Any letter of the compressed forms but E and e, which may also mark an exponent. */
    private static boolean isCompressed(int c) {
        return c == '%' || c >= '@' && c != 'E' && c != 'e';
    }

    private static Optional<DataTable> attempt(Entry table, Scaling scaling, Dialect dialect, Notes notes) {
        try {
            return Optional.of(read(table, scaling, dialect, notes));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static DataTable read(Entry table, Scaling scaling, Dialect dialect, Notes notes) {
        if (scaling.xFactor() == 0 || scaling.yFactor() == 0) {
            throw table.fault(0, "A factor of the table is 0.");
        }
        AxisUnit unit = Labels.unit(scaling.xUnits(), notes);
        if (table.first().contains("++")) {
            double[] values = EvenTable.decode(table, scaling, dialect, notes);
            return new DataTable(Grid.even(unit, scaling.firstX(), scaling.lastX(), values.length), values);
        }
        double[] pairs = pairs(table, dialect);
        int count = pairs.length / 2;
        if (count != scaling.points().orElse(count) || count == 0) {
            throw table.fault(
                    table.lines().size() - 1,
                    "The table holds " + Words.count(count, "point") + ", but the header announces "
                            + scaling.points().orElse(0) + ".");
        }
        double[] positions = IntStream.range(0, count)
                .mapToDouble(i -> pairs[2 * i] * scaling.xFactor())
                .toArray();
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> pairs[2 * i + 1] * scaling.yFactor())
                .toArray();
        return new DataTable(new Grid(unit, positions), values);
    }

    private static double[] pairs(Entry table, Dialect dialect) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int index = 1; index < table.lines().size(); index++) {
            List<Token> tokens = Tokens.of(table, index, dialect);
            if (tokens.size() % 2 != 0 || tokens.stream().anyMatch(token -> token.kind() != Kind.VALUE)) {
                throw table.fault(index, "The line does not hold pairs of position and value.");
            }
            tokens.forEach(token -> numbers.add(token.number()));
        }
        return numbers.build().toArray();
    }
}
