package org.specwright.core.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

/** Puts data sets on one axis below each other. A column that a part lacks is empty in its rows. */
final class Stacking {

    private final List<DataSet> parts = new ArrayList<>();
    private int rows;

    void add(DataSet part) {
        Limits.values((long) rows + part.count(), part.spectra().axis().size());
        parts.add(part);
        rows += part.count();
    }

    /** All parts, with the axis and the signal of the first. */
    DataSet whole() {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Spectra first = parts.get(0).spectra();
        int points = first.axis().size();
        double[] values = new double[rows * points];
        List<String> names = new ArrayList<>(rows);
        for (DataSet part : parts) {
            double[] block = part.spectra().values().backingArray();
            System.arraycopy(block, 0, values, names.size() * points, block.length);
            names.addAll(part.spectra().names());
        }
        return new DataSet(
                new Spectra(first.axis(), first.signal(), names, Matrix.wrap(rows, points, values)),
                columnNames().stream().map(this::column).toList());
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
        return new Column(name, cells);
    }
}
