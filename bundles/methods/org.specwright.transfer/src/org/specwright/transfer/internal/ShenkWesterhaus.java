package org.specwright.transfer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * Finds where each point of the primary lies on the secondary, from the peak of the local correlations. A quadratic
 * along the axis smooths those shifts. The secondary is interpolated there, and a line per point corrects the intensity.
 */
public final class ShenkWesterhaus implements Transfer<ShenkWesterhaus.Settings> {

    private static final int TERMS = 3;
    private static final int REWEIGHTINGS = 20;

    /** A shift nearer than this to the curve, in points, gains no further weight. */
    private static final double NEAR = 0.01;

    public record Settings(
            @Setting(
                    label = "Greatest shift",
                    help = "How far to either side a point is looked for.",
                    unit = "points",
                    initial = "3",
                    min = 1,
                    max = 100)
            int reach,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "after")
            Place place) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return settings.place().needs();
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Centred primary = Centred.of(input.primary().values());
        Centred secondary = Centred.of(input.secondary().values());
        Matrix wanted = primary.values().transpose();
        Matrix given = secondary.values().transpose();
        Axis axis = input.primary().spectra().axis();
        int[] bounds = axis.stretchBounds();
        int reach = settings.reach();
        double[] found = new double[axis.size()];
        Arrays.setAll(
                found, point -> peak(wanted.row(point), given, BandedMap.window(point, reach, reach, bounds)) - point);
        double[] shifts = smoothed(found, axis, notes);
        double noise = Rounding.noise(secondary) / Math.sqrt(axis.size());
        List<BandedMap.Band> bands = new ArrayList<>();
        for (int point = 0; point < axis.size(); point++) {
            int[] around = BandedMap.window(point, reach, reach, bounds);
            double place = Math.max(around[0], Math.min(around[around.length - 1], point + shifts[point]));
            int start = (int) place;
            double[] weights = place == start ? new double[] {1} : new double[] {start + 1 - place, place - start};
            double[] x = given.selectRows(
                            IntStream.range(start, start + weights.length).toArray())
                    .transposedTimes(weights);
            double slope = Vectors.norm(x) > noise ? Vectors.dot(x, wanted.row(point)) / Vectors.dot(x, x) : 0;
            bands.add(new BandedMap.Band(start, Vectors.scaled(weights, slope)));
        }
        return new Adaptation.Standardisation(
                BandedMap.through(secondary.mean(), primary.mean(), bands).state(), false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return BandedMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("", "place=before");
    }

    /** The vertex of the parabola through the highest correlation and its neighbours; NaN if that is at an end. */
    private static double peak(double[] wanted, Matrix given, int[] window) {
        double[] r = Arrays.stream(window)
                .mapToObj(given::row)
                .mapToDouble(x -> Vectors.dot(x, wanted) / Vectors.norm(x))
                .toArray();
        int top = IntStream.range(0, r.length).reduce(0, (best, i) -> r[i] > r[best] ? i : best);
        if (top == 0 || top == r.length - 1) {
            return Double.NaN;
        }
        return window[top] + (r[top - 1] - r[top + 1]) / (2 * (r[top - 1] - 2 * r[top] + r[top + 1]));
    }

    /** The quadratic of least absolute deviations, since the peak is erratic where the spectra are featureless. */
    private static double[] smoothed(double[] shifts, Axis axis, Notes notes) {
        int[] known = IntStream.range(0, shifts.length)
                .filter(point -> Double.isFinite(shifts[point]))
                .toArray();
        double[] curve = new double[shifts.length];
        if (known.length < 2 * TERMS) {
            notes.add("No wavelength shift could be located, so only the intensities are corrected.");
            return curve;
        }
        Matrix powers = Matrix.generate(
                shifts.length,
                TERMS,
                (point, power) -> Math.pow((axis.at(point) - axis.first()) / (axis.last() - axis.first()), power));
        Matrix design = powers.selectRows(known);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            double[] misfit = Vectors.select(Vectors.minus(shifts, curve), known);
            Matrix weighted = Matrix.generate(
                    known.length, TERMS, (i, power) -> design.get(i, power) / Math.max(NEAR, Math.abs(misfit[i])));
            curve = powers.times(Svd.of(weighted.transposedTimes(design))
                    .pseudoInverse()
                    .times(weighted.transposedTimes(Vectors.select(shifts, known))));
        }
        return curve;
    }
}
