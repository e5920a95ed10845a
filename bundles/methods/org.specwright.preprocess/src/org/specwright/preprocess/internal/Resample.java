package org.specwright.preprocess.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** Puts spectra on an even axis, in the same unit or another. */
public final class Resample implements Preprocessor<Resample.Settings> {
    private static final int MOST_POINTS = 100_000;

    /** The unit of the new axis. */
    public enum Unit {
        SAME,
        NM,
        UM,
        CM_1
    }

    public record Settings(
            @Setting(label = "Step", help = "In the new unit. If empty, the mean step of the spectra.")
            OptionalDouble step,

            @Setting(label = "From", help = "In the new unit. If empty, where the spectra start.")
            OptionalDouble from,

            @Setting(label = "To", help = "In the new unit. If empty, where the spectra end.")
            OptionalDouble to,

            @Setting(
                    label = "Unit",
                    choices = {"unchanged", "nm", "µm", "cm⁻¹"},
                    help = "The unit of the new axis.",
                    initial = "same")
            Unit unit) {
        public Settings {
            if (step.orElse(1) <= 0) {
                throw new InputException("The step must be greater than 0.");
            }
        }
    }

    @Override
    public boolean learns(Settings settings) {
        return false;
    }

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        Axis converted =
                converted(axis, AxisUnit.ofSymbol(Words.of(settings.unit())).orElse(axis.unit()));
        Axis grid = grid(converted, settings);
        Resampler onGrid = new Resampler(axis, grid);
        int[] covered = IntStream.range(0, grid.size()).filter(onGrid::covers).toArray();
        boolean beyond = !onGrid.covers(0) && grid.first() < converted.first()
                || !onGrid.covers(grid.size() - 1) && grid.last() > converted.last();
        if (beyond || covered.length == 0) {
            throw new InputException("The spectra, " + converted.rangeText() + ", do not cover the new axis, "
                    + grid.rangeText() + ". Choose \"from\" and \"to\" inside them.");
        }
        if (covered.length < grid.size()) {
            notes.add("Left out: " + Words.count(grid.size() - covered.length, "point") + " in holes of the axis.");
        }
        Axis target = grid.select(covered);
        return new Transform(target, signal, new Resampler(axis, target));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.PASSED_ON;
    }

    private static Axis converted(Axis axis, AxisUnit unit) {
        if (!axis.names().isEmpty()) {
            throw new InputException("Named variables cannot be resampled. Remove this step.");
        }
        if (unit != axis.unit() && (axis.unit() == AxisUnit.NONE || axis.first() <= 0)) {
            throw new InputException("The axis, " + axis.rangeText() + ", cannot be converted to " + unit.symbol()
                    + ". It needs positive positions and a unit, which you can give when importing.");
        }
        return Stretches.derived(
                axis,
                unit,
                Arrays.stream(axis.positions())
                        .map(position -> axis.unit().convert(position, unit))
                        .sorted()
                        .toArray());
    }

    private static Axis grid(Axis source, Settings settings) {
        double one = settings.from().orElse(source.first());
        double other = settings.to().orElse(source.last());
        double step = settings.step().orElseGet(() -> stepWithoutHoles(source));
        double count = Math.floor(Math.abs(other - one) / step + 1e-6) + 1;
        if (count > MOST_POINTS) {
            throw new InputException("A step of " + Numbers.exact(step) + " gives more than " + MOST_POINTS
                    + " points. Take a larger one.");
        }
        // Rounding keeps 0.1 + 0.2 from heading a column as 0.30000000000000004.
        return Axis.of(
                source.unit(),
                IntStream.range(0, (int) count)
                        .mapToDouble(i -> Numbers.parse(Numbers.rounded(Math.min(one, other) + i * step, 13)))
                        .toArray());
    }

    private static double stepWithoutHoles(Axis axis) {
        List<Axis> parts = new Stretches(axis, Notes.NONE).parts();
        int steps = axis.size() - parts.size();
        return steps == 0
                ? 1
                : parts.stream().mapToDouble(part -> part.last() - part.first()).sum() / steps;
    }
}
