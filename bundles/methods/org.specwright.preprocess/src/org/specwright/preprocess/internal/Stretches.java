package org.specwright.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Resampler;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.text.Words;

/** The unbroken parts of an axis. No window reaches across a hole, such as a removed range. */
public final class Stretches {
    private final List<Axis> parts = new ArrayList<>();

    public Stretches(Axis axis, Notes notes) {
        add(derived(axis, axis.unit(), axis.positions()));
        if (parts.size() > 1) {
            notes.add("The axis has " + Words.count(parts.size() - 1, "hole") + ", so each of its " + parts.size()
                    + " stretches is treated by itself.");
        }
    }

    /** An axis without names, which sees lone points only if the one that it comes from has some. */
    static Axis derived(Axis source, AxisUnit unit, double[] positions) {
        return Axis.of(unit, positions).bridgingLonePoints(!source.hasLonePoints());
    }

    public List<Axis> parts() {
        return parts;
    }

    /** The number of points in the longest stretch. */
    public int longest() {
        return parts.stream().mapToInt(Axis::size).max().orElseThrow();
    }

    boolean areEven() {
        return parts.stream().allMatch(Axis::isEven);
    }

    /** The index on the whole axis at which a stretch starts. */
    public int start(Axis part) {
        return parts.stream()
                .takeWhile(other -> other != part)
                .mapToInt(Axis::size)
                .sum();
    }

    /** Runs an operation of its own on each stretch. */
    public RowOperation each(Function<Axis, RowOperation> operationFor) {
        List<RowOperation> operations = parts.stream().map(operationFor).toList();
        if (operations.size() == 1) {
            return operations.get(0);
        }
        return (in, out) -> {
            int start = 0;
            for (int i = 0; i < parts.size(); i++) {
                double[] treated = new double[parts.get(i).size()];
                operations.get(i).apply(Arrays.copyOfRange(in, start, start + treated.length), treated);
                System.arraycopy(treated, 0, out, start, treated.length);
                start += treated.length;
            }
        };
    }

    /** As {@link #each}, for operations that need even steps: an uneven stretch is resampled there and back. */
    public RowOperation eachOnEvenGrid(Function<Axis, RowOperation> operationFor, Notes notes) {
        if (!areEven()) {
            notes.add("The axis is uneven, so spectra are put on an even grid for this step, and back after it.");
        }
        return each(part -> part.isEven() ? operationFor.apply(part) : viaEvenGrid(part, operationFor));
    }

    private static RowOperation viaEvenGrid(Axis part, Function<Axis, RowOperation> operationFor) {
        Axis grid = Axis.even(part.unit(), part.first(), part.meanStep(), part.size());
        Resampler there = new Resampler(part, grid);
        RowOperation operation = operationFor.apply(grid);
        Resampler back = new Resampler(grid, part);
        return (in, out) -> {
            double[] even = new double[in.length];
            double[] treated = new double[in.length];
            there.apply(in, even);
            operation.apply(even, treated);
            back.apply(treated, out);
        };
    }

    /** A hole can hide a smaller one beside it, so each part is searched again. */
    private void add(Axis axis) {
        int[] bounds = axis.stretchBounds();
        if (bounds.length == 2) {
            parts.add(axis);
            return;
        }
        for (int i = 1; i < bounds.length; i++) {
            add(axis.select(IntStream.range(bounds[i - 1], bounds[i]).toArray()));
        }
    }
}
