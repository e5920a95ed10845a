package org.specwright.preprocess.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/**
 * Converts a transmittance or reflectance, which may be a fraction or in percent. The scale is found once from the
 * calibration set and never for each spectrum, since a dark spectrum in percent looks like a fraction.
 */
public abstract class RatioConversion implements Preprocessor<RatioConversion.Settings> {
    /** A sample can be somewhat brighter than its reference, but not this many times. */
    private static final double LARGEST_FRACTION = 2;

    /** So small a share of larger values does not make a spectrum percent. */
    private static final double SPIKES = 0.1;

    /** What stands for all of the light: 1 or 100. */
    public enum Scale {
        AUTO,
        FRACTION,
        PERCENT
    }

    public record Settings(
            @Setting(
                    label = "Scale",
                    help = "Whether the values are fractions or in percent. With auto, the calibration spectra decide.",
                    initial = "auto")
            Scale scale) {}

    private final Set<Signal> accepted;
    private final Signal result;

    RatioConversion(Set<Signal> accepted, Signal result) {
        this.accepted = accepted;
        this.result = result;
    }

    abstract double convert(double fraction);

    abstract Values convert(Values fractions);

    @Override
    public boolean learns(Settings settings) {
        return settings.scale() == Scale.AUTO;
    }

    @Override
    public boolean learnsInFolds(Settings settings) {
        return false;
    }

    @Override
    public State learn(Training calibration, Settings settings) {
        Matrix values = calibration.spectra().values();
        long percent = IntStream.range(0, values.rows())
                .filter(row -> looksLikePercent(values.row(row)))
                .count();
        long fraction = IntStream.range(0, values.rows())
                .filter(row -> looksLikeFraction(values.row(row)))
                .count();
        return State.EMPTY.with("full", percent > fraction ? 100 : 1);
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        if (signal != Signal.UNKNOWN && !accepted.contains(signal)) {
            throw new InputException("The spectra are " + Words.of(signal) + ", but this step needs "
                    + accepted.stream().map(Words::of).collect(Collectors.joining(" or "))
                    + ". Remove it, or give the right signal when importing.");
        }
        boolean auto = learns(settings);
        boolean percent = auto ? state.number("full") > 1 : settings.scale() == Scale.PERCENT;
        if (auto) {
            notes.add("The values are taken as " + (percent ? "percent." : "fractions."));
        }
        RowOperation conversion = new PositiveValues(
                axis, value -> convert(percent ? value / 100 : value), in -> convert(in.over(percent ? 100 : 1)));
        RowOperation checked = (in, out) -> {
            if (percent ? auto && looksLikeFraction(in) : looksLikePercent(in)) {
                throw new InputException(
                        percent
                                ? "The values look like fractions, but percent is expected. If the sample is that dark, set scale=percent."
                                : "The values look like percent, but fractions are expected. Bring all spectra to one scale, and set \"scale\" to it.");
            }
            conversion.apply(in, out);
        };
        return new Transform(axis, result, checked.writtenAs(in -> {
            Values converted = conversion.written(in).orElseThrow();
            Values likePercent = in.above(LARGEST_FRACTION)
                    .sum()
                    .over(in.above(-Double.MAX_VALUE).sum())
                    .above(SPIKES);
            return percent && !auto
                    ? converted
                    : converted.onlyWhere(
                            percent ? likePercent : likePercent.minus(1).abs());
        }));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.PASSED_ON;
    }

    private static boolean looksLikePercent(double[] spectrum) {
        return shareAboveFractions(spectrum) > SPIKES;
    }

    private static boolean looksLikeFraction(double[] spectrum) {
        return shareAboveFractions(spectrum) <= SPIKES;
    }

    private static double shareAboveFractions(double[] spectrum) {
        return Arrays.stream(spectrum)
                .filter(Double::isFinite)
                .map(value -> value > LARGEST_FRACTION ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
