package org.specwright.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;

/** Piecewise direct standardisation: each point of the primary is regressed on a window of the secondary. */
public final class Pds implements Transfer<Pds.Settings> {

    public record Settings(
            @Setting(
                    label = "Window",
                    help = "In points of the primary's axis. An even one has its extra point above.",
                    initial = "3",
                    min = 1,
                    max = 201)
            int window,

            @Setting(
                    label = "Points below",
                    help =
                            "How many of the window's points lie below the one that it gives. If empty, the window is symmetric.",
                    min = 0)
            OptionalInt below,

            @Setting(
                    label = "PLS components",
                    help = "If empty, each window is fitted by PCR to 99 % of its variance.",
                    min = 1)
            OptionalInt components,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "after")
            Place place) {

        public Settings {
            if (below.orElse(0) >= window) {
                throw new InputException("A window of " + Words.count(window, "point") + " can have at most "
                        + (window - 1) + " below. Widen it.");
            }
        }

        BandedMap map(Spectra from, Spectra to) {
            return map(from.values(), to.values(), from.axis().stretchBounds());
        }

        /** @param bounds of the stretches that no window crosses */
        BandedMap map(Matrix from, Matrix to, int[] bounds) {
            Centred source = Centred.of(from);
            Centred target = Centred.of(to);
            Matrix sourcePoints = source.values().transpose();
            int lower = below.orElse((window - 1) / 2);
            double noise = Rounding.noise(source) / Math.sqrt(sourcePoints.rows());
            List<BandedMap.Band> bands = IntStream.range(0, sourcePoints.rows())
                    .mapToObj(point -> {
                        int[] around = BandedMap.window(point, lower, window - 1 - lower, bounds);
                        Matrix x = sourcePoints.selectRows(around);
                        LocalRegression local = new LocalRegression(
                                x.rowProducts(), x.times(target.values().column(point)));
                        if (x.sumOfSquares() <= noise * noise) {
                            return new BandedMap.Band(around[0], new double[around.length]);
                        }
                        return new BandedMap.Band(
                                around[0], components.isPresent() ? local.pls(components.getAsInt()) : local.pcr());
                    })
                    .toList();
            return BandedMap.through(source.mean(), target.mean(), bands);
        }
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return settings.place().needs();
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        return new Adaptation.Standardisation(
                settings.map(input.secondary().spectra(), input.primary().spectra())
                        .state(),
                false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return BandedMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of(
                "window=1",
                "window=3",
                "window=7",
                "window=15",
                "window=7,components=2",
                "window=15,components=3",
                "window=31,components=3",
                "window=3,place=before",
                "window=15,components=3,place=before");
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("window", 1, 3, 5, 7, 11, 15, 21, 31);
    }
}
