package org.specwright.transfer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.WaveletFamily;

/** Standardises the coarse part of the spectra and each level of their detail apart, and puts them together again. */
public final class WaveletHybrid implements Transfer<WaveletHybrid.Settings> {
    /** How one band of coefficients is standardised. DS keeps what the samples do not span. */
    public enum Way {
        DS,
        PDS
    }

    public record Settings(
            @Setting(
                    label = "Levels",
                    help = "The coarse part holds what is broader than 2 to this power, in points.",
                    initial = "3",
                    min = 1,
                    max = 10)
            int levels,

            @Setting(
                    label = "Coarse part by",
                    choices = {"DS", "PDS"},
                    help = "The method for the approximation coefficients.",
                    initial = "ds")
            Way coarse,

            @Setting(
                    label = "Details by",
                    choices = {"DS", "PDS"},
                    help = "The method for the detail coefficients.",
                    initial = "pds")
            Way fine,

            @Setting(label = "Window", help = "Of PDS, in coefficients.", initial = "3", min = 1, max = 201)
            int window,

            @Setting(
                    label = "Wavelet",
                    choices = {"Haar", "Daubechies 2", "Daubechies 4"},
                    help = "Higher numbers suit smoother spectra.",
                    initial = "db4")
            WaveletFamily family,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "after")
            Place place) {

        /** The details come first, finest first, and the coarse part last. */
        Way of(int band) {
            return band < levels ? fine : coarse;
        }
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return settings.place().needs();
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Matrix from = input.secondary().values();
        Matrix to = input.primary().values();
        if (from.columns() < 1 << settings.levels()) {
            throw new InputException("Level " + settings.levels() + " needs " + (1 << settings.levels())
                    + " points, but the spectra have " + from.columns() + ". Take fewer levels.");
        }
        WaveletFamily family = settings.family();
        Map<String, Matrix> arrays = new HashMap<>();
        for (int band = 0; band < settings.levels(); band++) {
            store(band, map(each(from, family::detail), each(to, family::detail), settings.fine(), settings), arrays);
            from = each(from, family::approximation);
            to = each(to, family::approximation);
        }
        store(settings.levels(), map(from, to, settings.coarse(), settings), arrays);
        return new Adaptation.Standardisation(new State(arrays), false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        List<RowOperation> maps = IntStream.rangeClosed(0, settings.levels())
                .<RowOperation>mapToObj(band -> settings.of(band) == Way.DS
                        ? LowRankMap.of(part(band, state))
                        : BandedMap.of(part(band, state)))
                .toList();
        return (in, out) -> System.arraycopy(standardised(in, maps, settings.family()), 0, out, 0, out.length);
    }

    @Override
    public List<String> trials() {
        return List.of("", "coarse=pds");
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("levels", 1, 2, 3, 4, 5, 6);
    }

    private static double[] standardised(double[] signal, List<RowOperation> maps, WaveletFamily family) {
        double[] band = maps.size() == 1 ? signal : family.detail(signal);
        double[] mapped = new double[band.length];
        maps.get(0).apply(band, mapped);
        return maps.size() == 1
                ? mapped
                : family.rebuild(
                        standardised(family.approximation(signal), maps.subList(1, maps.size()), family),
                        mapped,
                        signal.length);
    }

    private static State map(Matrix from, Matrix to, Way way, Settings settings) {
        return way == Way.DS
                ? new Ds.Settings(OptionalInt.empty(), Ds.Rest.KEEP, settings.place())
                        .map(from, to, Notes.NONE)
                        .state()
                : new Pds.Settings(settings.window(), OptionalInt.empty(), OptionalInt.empty(), settings.place())
                        .map(from, to, new int[] {0, from.columns()})
                        .state();
    }

    private static Matrix each(Matrix rows, UnaryOperator<double[]> transform) {
        return Matrix.ofRows(IntStream.range(0, rows.rows())
                .mapToObj(rows::row)
                .map(transform)
                .toArray(double[][]::new));
    }

    private static void store(int band, State map, Map<String, Matrix> arrays) {
        map.arrays().forEach((name, values) -> arrays.put(prefix(band) + name, values));
    }

    private static State part(int band, State whole) {
        return new State(whole.arrays().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix(band)))
                .collect(Collectors.toMap(
                        entry -> entry.getKey().substring(prefix(band).length()), Map.Entry::getValue)));
    }

    private static String prefix(int band) {
        return "band" + band + "-";
    }
}
