package org.specwright.io.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.bounds.Bounds;
import org.specwright.linalg.Matrix;

/** Puts data sets on one axis below each other. A column that a part lacks is empty in its rows. */
public final class Stacking {

    private static final Axis NO_AXIS = Axis.of(AxisUnit.NONE, 0);

    /** Each part's names and columns, without its spectra. */
    private final List<DataSet> parts = new ArrayList<>();

    private final List<double[]> overflow = new ArrayList<>();
    private Axis axis = NO_AXIS;
    private Signal signal = Signal.UNKNOWN;
    private long expected;
    private double[] reserved = new double[0];
    private int filled;
    private int rows;

    /**
     * A guess at the number of rows, before the first part, and at most twice too high. If it is right, the values are
     * never held twice. If they cannot fit, the first part is refused.
     */
    public void expect(long count) {
        expected = count;
    }

    public void add(DataSet part) {
        Spectra spectra = part.spectra();
        int points = spectra.axis().size();
        Limits.values((long) rows + part.count(), points);
        if (parts.isEmpty()) {
            axis = spectra.axis();
            signal = spectra.signal();
            Bounds.requireRoom((double) expected * points);
            if (expected > part.count() && expected * points <= Limits.VALUES) {
                reserved = new double[(int) expected * points];
            }
        }
        double[] values = spectra.values().backingArray();
        if (overflow.isEmpty() && values.length <= reserved.length - filled) {
            System.arraycopy(values, 0, reserved, filled, values.length);
            filled += values.length;
        } else {
            overflow.add(values);
            // These are held twice when they are put together.
            Bounds.requireRoom(parts.isEmpty() ? 0 : 2.0 * (rows + part.count()) * points);
        }
        Matrix none = Matrix.wrap(part.count(), 1, new double[part.count()]);
        parts.add(part.with(new Spectra(NO_AXIS, signal, spectra.names(), none)));
        rows += part.count();
    }

    /** All parts, with the axis and the signal of the first. */
    public DataSet whole() {
        List<String> names =
                parts.stream().flatMap(part -> part.spectra().names().stream()).toList();
        return new DataSet(
                new Spectra(axis, signal, names, Matrix.wrap(rows, axis.size(), values())),
                columnNames().stream().map(this::column).toList());
    }

    private double[] values() {
        if (overflow.isEmpty() && filled == reserved.length) {
            return reserved;
        }
        if (overflow.size() == 1 && filled == 0) {
            return overflow.get(0);
        }
        double[] values = Arrays.copyOf(reserved, rows * axis.size());
        int at = filled;
        for (double[] block : overflow) {
            System.arraycopy(block, 0, values, at, block.length);
            at += block.length;
        }
        return values;
    }

    /** Names that differ between parts in letter case alone are one column. */
    private Set<String> columnNames() {
        Set<String> names = new LinkedHashSet<>();
        Set<String> inEarlierParts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (DataSet part : parts) {
            List<String> own = part.columns().stream().map(Column::name).toList();
            for (String name : own) {
                boolean hasTwin = inEarlierParts.contains(name)
                        && own.stream().filter(name::equalsIgnoreCase).count() > 1;
                if (hasTwin || !inEarlierParts.contains(name)) {
                    names.add(name);
                }
            }
            inEarlierParts.addAll(own);
        }
        return names;
    }

    private Column column(String name) {
        List<String> cells = new ArrayList<>(rows);
        for (DataSet part : parts) {
            cells.addAll(part.find(name).map(Column::cells).orElse(Collections.nCopies(part.count(), "")));
        }
        List<String> units = parts.stream()
                .flatMap(part -> part.find(name).stream())
                .map(Column::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException("The column \"" + name + "\" comes in different units: " + Words.list(units)
                    + ". Bring the values to one unit, or import the files separately.");
        }
        return new Column(name, cells, String.join("", units));
    }
}
