package org.specwright.standardisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The plots of a transfer. Marks name rows of the secondary's data set, and "after" is always from held-out samples. */
public record TransferPlots(Transferred transferred) {

    private static final int FIRST_OF_PRIMARY = 1 << 20;
    private static final List<String> INSTRUMENTS = List.of("First instrument", "Second instrument");

    /** The transfer samples as the method meets them. */
    public Plot spectraBefore() {
        TransferStage stage = transferred.scored().stage();
        return both(
                "Spectra before", stage.primary().values(), stage.secondary().values());
    }

    public Plot spectraAfter() {
        Matrix primary = paired()
                ? heldOut(HeldOut::primary)
                : transferred
                        .scored()
                        .adapted()
                        .primaryView()
                        .apply(transferred.scored().stage().primary())
                        .values();
        return both("Spectra after", primary, heldOut(HeldOut::secondary));
    }

    /** Second less first instrument: of each pair, or without pairs, from the first's mean. */
    public Plot differences() {
        TransferStage stage = transferred.scored().stage();
        Matrix primary = stage.primary().values();
        Matrix after = heldOut(HeldOut::secondary);
        double[] meanAfter = transferred
                .scored()
                .adapted()
                .primaryView()
                .apply(stage.primary())
                .values()
                .columnMeans();
        Matrix secondary = stage.secondary().values();
        Matrix before = paired() ? secondary.minus(primary) : secondary.minusRow(primary.columnMeans());
        Matrix left = paired() ? after.minus(heldOut(HeldOut::primary)) : after.minusRow(meanAfter);
        List<String> labels = List.of("Before", "After");
        return new Plot(
                "Difference of the spectra",
                Scale.of(stage.axis()),
                Scale.of(paired() ? "Second − first" : "Second − mean of first"),
                // One set of curves would hide the other, if the method changes the model and not the spectra.
                before.equals(left)
                        ? List.of(
                                new Layer.Curves(stage.axis(), before, marks(List.of("Not changed by this method"), 0)))
                        : List.of(
                                new Layer.Curves(stage.axis(), before, marks(labels, 0)),
                                new Layer.Curves(stage.axis(), left, marks(labels, 1))));
    }

    /** The secondary's results against the primary's, or without pairs against the reference values. Absent for a class model. */
    public Optional<Plot> agreement() {
        return SampleResults.of(transferred).map(this::agreement);
    }

    public Plot agreement(SampleResults results) {
        String property = transferred.job().quantifier().orElseThrow().property();
        List<String> labels = List.of("Before", "After");
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Diagonal()));
        results.before()
                .ifPresent(before -> layers.add(new Layer.Points(results.targetBefore(), before, marks(labels, 0))));
        layers.add(new Layer.Points(results.targetAfter(), results.after(), marks(labels, 1)));
        return new Plot(
                "Results compared",
                Scale.of((paired() ? "First: " : "Reference ") + property),
                Scale.of("Second: " + property),
                layers);
    }

    /** Marks for rows of the primary, which a selection must not take for those of the secondary. */
    private static int[] beyond(int count) {
        return IntStream.range(FIRST_OF_PRIMARY, FIRST_OF_PRIMARY + count).toArray();
    }

    private Plot both(String title, Matrix primary, Matrix secondary) {
        TransferStage stage = transferred.scored().stage();
        List<String> names = transferred.samples().primary().spectra().names();
        int[] rows = paired() ? transferred.samples().secondary().rows() : beyond(names.size());
        Marks first = new Marks(rows, names, new Colouring.Classes(INSTRUMENTS, new int[names.size()]));
        return new Plot(
                title,
                Scale.of(stage.axis()),
                Scale.of(
                        stage.head().parts().isEmpty()
                                ? stage.secondary().signal().title()
                                : "Treated signal"),
                List.of(
                        new Layer.Curves(stage.axis(), primary, first),
                        new Layer.Curves(stage.axis(), secondary, marks(INSTRUMENTS, 1))));
    }

    private Marks marks(List<String> labels, int which) {
        TransferSamples.Side side = transferred.samples().secondary();
        int[] classes = new int[side.rows().length];
        Arrays.fill(classes, which);
        return new Marks(side.rows(), side.spectra().names(), new Colouring.Classes(labels, classes));
    }

    private Matrix heldOut(Function<HeldOut, double[]> spectrum) {
        return Matrix.ofRows(
                transferred.scored().heldOut().stream().map(spectrum).toArray(double[][]::new));
    }

    private boolean paired() {
        return transferred.samples().paired();
    }
}
