package org.specwright.standardisation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.Split;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.input.IncomingSpectra;
import org.specwright.model.result.Prediction;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Chooses which of the samples on the first instrument to measure on the second. */
public final class SampleChoice {

    public static final String USUAL = "kennard-stone";

    /** The splits that pick a given number of samples for their spread. */
    public static final List<String> RULES = List.of(USUAL, "leverage", "spa");

    private static final String SIZE = "calibration";

    private final String source;
    private final Spectra spectra;

    /** The row of the data of each of the spectra. */
    private final int[] rows;

    /** The property of each, by the laboratory or else by the model. None for a class model. */
    private final double[] values;

    private final String property;

    /** Offers the spectra as the model treats them, but for test rows and outliers. */
    public SampleChoice(Calibrated model, InstrumentData primary, Notes notes) {
        Set<String> tests = new TransferJob(model, primary, primary, Optional.empty()).testSamples();
        int[] offered = primary.rowsInUse(model, tests);
        Treatment steps = model.treatment();
        Treated treated = primary.at(() -> steps.apply(
                        IncomingSpectra.accept(primary.data().spectra().select(offered), steps, notes), Progress.NONE)
                .complete());
        treated.failureNotes().forEach(notes::add);
        source = primary.name();
        spectra = treated.spectra().select(treated.goodRows());
        rows = Arrays.stream(treated.goodRows()).map(index -> offered[index]).toArray();
        property = model.plan().recipe().property();
        values = model instanceof Model quantifier
                ? values(quantifier, primary.data().select(rows))
                : new double[0];
    }

    /** Rows of the data, ascending. */
    public static int[] suggest(Calibrated model, InstrumentData primary, String rule, int count, Notes notes) {
        return new SampleChoice(model, primary, notes).suggest(rule, count, notes);
    }

    /** The names of the samples that are suggested. */
    public static List<String> names(Calibrated model, InstrumentData primary, String rule, int count, Notes notes) {
        return primary.data()
                .spectra()
                .select(suggest(model, primary, rule, count, notes))
                .names();
    }

    public int[] suggest(String rule, int count, Notes notes) {
        if (!RULES.contains(rule)) {
            throw new InputException(
                    "Samples are chosen by " + String.join(", ", RULES) + ", not by \"" + rule + "\".");
        }
        if (count < TransferSamples.LEAST || count > rows.length) {
            throw new InputException("A transfer needs at least " + TransferSamples.LEAST + " samples, and " + source
                    + " offers " + rows.length + ", so " + count + " cannot be chosen.");
        }
        int[] chosen = among(new DataSet(spectra, List.of()), rule, count, notes);
        return Arrays.stream(chosen).map(index -> rows[index]).toArray();
    }

    /** The suggested rows, so that those up to any place are still spread out: each is the farthest from all before it. */
    public int[] inOrder(int[] suggested) {
        Matrix chosen = spectra.values().selectRows(places(suggested));
        Matrix centred = chosen.minusRow(chosen.columnMeans());
        double[] nearness = IntStream.range(0, suggested.length)
                .mapToDouble(i -> -Vectors.norm(centred.row(i)))
                .toArray();
        int[] order = new int[suggested.length];
        for (int place = 0; place < order.length; place++) {
            int next = Vectors.indexOfLeast(nearness);
            order[place] = suggested[next];
            for (int i = 0; i < nearness.length; i++) {
                double near = -Vectors.norm(Vectors.minus(chosen.row(i), chosen.row(next)));
                nearness[i] = place == 0 ? near : Math.max(nearness[i], near);
            }
            nearness[next] = Double.MAX_VALUE;
        }
        return order;
    }

    /** The share of the property's range that the suggested rows span. NaN for a class model. */
    public double rangeCovered(int[] suggested) {
        return values.length == 0 ? Double.NaN : span(Vectors.select(values, places(suggested))) / span(values);
    }

    /** That share in a sentence. */
    public Optional<String> coverage(int[] suggested) {
        double share = rangeCovered(suggested);
        if (Double.isNaN(share)) {
            return Optional.empty();
        }
        return Optional.of("They cover " + Math.round(100 * share) + " % of the range of " + property + ", from "
                + range(Vectors.select(values, places(suggested))) + ".");
    }

    /** The first two principal components, with the suggested rows set off. Marks name rows of the primary. */
    public Plot plot(int[] suggested) {
        Matrix scores = PrincipalComponents.first(spectra.values(), 2).scores();
        IntFunction<double[]> score = a -> a < scores.columns() ? scores.column(a) : new double[spectra.count()];
        int[] classes = Arrays.stream(rows)
                .map(row -> Arrays.binarySearch(suggested, row) >= 0 ? 1 : 0)
                .toArray();
        int[] order = places(inOrder(suggested));
        Marks marks = new Marks(rows, spectra.names(), new Colouring.Classes(List.of("Others", "Suggested"), classes));
        return new Plot(
                "Samples to measure",
                Scale.of("PC 1"),
                Scale.of("PC 2"),
                List.of(
                        new Layer.Points(score.apply(0), score.apply(1), marks),
                        new Layer.Labels(
                                Vectors.select(score.apply(0), order),
                                Vectors.select(score.apply(1), order),
                                IntStream.rangeClosed(1, order.length)
                                        .mapToObj(String::valueOf)
                                        .toList())));
    }

    static int[] among(DataSet data, String rule, int count, Notes notes) {
        if (count == data.count()) {
            return Vectors.indices(count);
        }
        Call split = Call.of(rule).with(SIZE, String.valueOf(count));
        return Role.CALIBRATION.rowsIn(
                Split.roles(data, List.of(), split, Optional.empty(), Optional.empty(), notes, Progress.NONE));
    }

    private int[] places(int[] some) {
        return Arrays.stream(some).map(row -> Arrays.binarySearch(rows, row)).toArray();
    }

    private static double[] values(Model model, DataSet data) {
        List<Prediction> results = model.predict(data.spectra(), Notes.NONE, Progress.NONE);
        double[] known = data.find(model.property()).map(Column::numbers).orElse(new double[0]);
        return IntStream.range(0, results.size())
                .mapToDouble(row -> row < known.length && Double.isFinite(known[row])
                        ? known[row]
                        : results.get(row).predicted())
                .toArray();
    }

    private static double span(double[] some) {
        DoubleSummaryStatistics all = Arrays.stream(some).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private static String range(double[] some) {
        DoubleSummaryStatistics all = Arrays.stream(some).summaryStatistics();
        return Numbers.figure(all.getMin()) + " to " + Numbers.figure(all.getMax());
    }
}
