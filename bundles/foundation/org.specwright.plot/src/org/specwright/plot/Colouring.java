package org.specwright.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.specwright.core.data.Column;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;

/** How the samples of a layer are coloured, and what its legend says. */
public sealed interface Colouring {
    Colouring select(int[] rows);

    /** The number of samples. */
    default int count() {
        return this instanceof Classes sorted ? sorted.classes().length : ((Gradient) this).values().length;
    }

    /**
     * A colour of the palette for each class. The legend lists the classes that occur.
     *
     * @param classes each sample's index into {@code labels}, which is also its colour
     */
    record Classes(List<String> labels, int[] classes) implements Colouring {
        @Override
        public Colouring select(int[] rows) {
            return new Classes(
                    labels, Arrays.stream(rows).map(row -> classes[row]).toArray());
        }
    }

    /** A continuous scale; NaN is grey. */
    record Gradient(String label, double[] values) implements Colouring {
        @Override
        public Colouring select(int[] rows) {
            return new Gradient(label, Vectors.select(values, rows));
        }
    }

    /** A role has the same colour in every plot. */
    static Colouring byRole(List<Role> roles) {
        List<String> labels = Arrays.stream(Role.values()).map(Role::text).toList();
        return new Classes(labels, roles.stream().mapToInt(Role::ordinal).toArray());
    }

    static Colouring byColumn(Column column) {
        if (column.isNumeric()) {
            return new Gradient(column.name(), column.numbers());
        }
        List<String> cells = column.cells().stream()
                .map(cell -> cell.isBlank() ? "(empty)" : cell)
                .toList();
        List<String> labels = cells.stream().distinct().sorted().toList();
        return new Classes(
                labels,
                cells.stream()
                        .mapToInt(cell -> Collections.binarySearch(labels, cell))
                        .toArray());
    }
}
