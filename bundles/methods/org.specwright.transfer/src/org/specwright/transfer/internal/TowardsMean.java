package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer.Need;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/** Makes spectra resemble the primary's mean: each is regressed on it, and loses the offset and the slope that this finds. */
final class TowardsMean {
    static final String REFIT = "Fit the model again";
    static final String REFIT_HELP =
            "The calibration spectra are then corrected in the same way. Otherwise the model stays as it is.";
    private static final String REFERENCE = "reference";

    /** A window's slope stays within this factor of the whole spectrum's, since a flat window would give any. */
    private static final double SLOPE_ROOM = 4;

    private TowardsMean() {}

    static Set<Need> needs(Place place, boolean refit) {
        return refit ? place.withoutPairs(Need.CALIBRATION) : place.withoutPairs();
    }

    static Adaptation fit(TransferInput input, boolean refit, boolean hidesForeign) {
        double[] mean = input.primary().values().columnMeans();
        if (!(Vectors.norm(Vectors.centred(mean))
                > Rounding.noise(Centred.of(input.primary().values())))) {
            throw new InputException(
                    "The first instrument's mean spectrum is flat here, so nothing can be fitted to it. Apply the method before the steps.");
        }
        State state = State.EMPTY.with(REFERENCE, mean);
        return refit ? new Adaptation.Filter(state) : new Adaptation.Standardisation(state, hidesForeign);
    }

    static RowOperation whole(State state) {
        double[] reference = state.vector(REFERENCE);
        double level = Vectors.mean(reference);
        RowOperation operation = (in, out) -> {
            double slope = slope(reference, in);
            double own = Vectors.mean(in);
            Arrays.setAll(out, i -> level + (in[i] - own) / slope);
        };
        double[] shape = Vectors.centred(reference);
        return operation.writtenAs(in -> {
            Values centred = in.minus(in.mean());
            return centred.over(centred.dot(shape).over(Vectors.dot(shape, shape)))
                    .plus(level);
        });
    }

    static RowOperation inWindows(Axis axis, State state, int window) {
        double[] reference = state.vector(REFERENCE);
        int[] bounds = axis.stretchBounds();
        List<int[]> windows = IntStream.range(0, reference.length)
                .mapToObj(point -> BandedMap.window(point, (window - 1) / 2, window / 2, bounds))
                .toList();
        return (in, out) -> {
            double overall = slope(reference, in);
            Arrays.setAll(out, i -> {
                double[] wanted = Vectors.select(reference, windows.get(i));
                double[] seen = Vectors.select(in, windows.get(i));
                double factor = slope(wanted, seen) / overall;
                double slope = overall
                        * (Double.isFinite(factor) ? Math.max(1 / SLOPE_ROOM, Math.min(SLOPE_ROOM, factor)) : 1);
                return Vectors.mean(wanted) + (in[i] - Vectors.mean(seen)) / slope;
            });
        };
    }

    private static double slope(double[] x, double[] y) {
        double[] centred = Vectors.centred(x);
        return Vectors.dot(centred, Vectors.centred(y)) / Vectors.dot(centred, centred);
    }
}
