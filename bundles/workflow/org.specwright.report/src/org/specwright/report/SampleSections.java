package org.specwright.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;

/** What reports say of samples and their values. */
final class SampleSections {
    /** The columns that {@link #spread} fills. */
    static final String[] SPREAD = {"With a value", "Lowest", "Highest", "Mean", "Standard deviation"};

    private static final int NAMES_SHOWN = 12;

    private SampleSections() {}

    static Facts describe(Facts facts, Spectra spectra) {
        return facts.add("Spectra", String.valueOf(spectra.count()))
                .add("Axis", spectra.axis().toString())
                .add(
                        "Signal",
                        spectra.signal() == Signal.UNKNOWN
                                ? "Not stated"
                                : spectra.signal().title());
    }

    static Stream<String> spread(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        DoubleStream figures = DoubleStream.of(
                Arrays.stream(known).min().orElse(Double.NaN),
                Arrays.stream(known).max().orElse(Double.NaN),
                Arrays.stream(known).average().orElse(Double.NaN),
                known.length > 1 ? Vectors.deviation(known) : Double.NaN);
        return Stream.concat(Stream.of(String.valueOf(known.length)), figures.mapToObj(Numbers::figure));
    }

    /** A sample by its name and its row, since names may repeat. */
    static String named(DataSet data, int row) {
        return data.spectra().names().get(row) + " (row " + (row + 1) + ")";
    }

    static List<String> named(DataSet data, int[] rows) {
        return Arrays.stream(rows).mapToObj(row -> named(data, row)).toList();
    }

    /** The first few names and the number of the others, with the whole list folded away. */
    static Html firstOf(List<String> names) {
        Html all = names.size() > NAMES_SHOWN
                ? Page.folded("Show all", Html.text(String.join(", ", names)))
                : Html.NOTHING;
        return Html.join(Html.text(names.isEmpty() ? "none" : Words.list(names, NAMES_SHOWN)), all);
    }

    /** What the flags that occur mean. */
    static Html flagKey(List<Prediction> predictions) {
        Table table = new Table().text("Flag").numbers("Samples").remark("Meaning");
        for (Flag flag : Flag.values()) {
            long count = predictions.stream()
                    .filter(each -> each.flags().contains(flag))
                    .count();
            if (count > 0) {
                table.row(flag.label(), String.valueOf(count), flag.meaning());
            }
        }
        return table.html();
    }

    static Html results(Validation validation) {
        Table table = new Table()
                .numbers("Row")
                .text("Sample")
                .numbers("Reference", "Predicted", "Residual", "95 % interval", "T²", "Q")
                .text("Flags");
        double[] residuals = validation.residuals();
        for (int i = 0; i < residuals.length; i++) {
            Prediction prediction = validation.predictions().get(i);
            table.row(
                    String.valueOf(validation.rows()[i] + 1),
                    prediction.sample(),
                    Numbers.rounded(validation.reference()[i], 7),
                    Numbers.figure(prediction.predicted()),
                    Numbers.figure(residuals[i]),
                    Numbers.figure(prediction.lower()) + " to " + Numbers.figure(prediction.upper()),
                    Numbers.figure(prediction.distances().t2()),
                    Numbers.figure(prediction.distances().q()),
                    prediction.flagLabels());
        }
        return Html.join(
                flagKey(validation.predictions()),
                Page.folded("The result of each of the " + Words.count(residuals.length, "sample"), table.html()));
    }
}
