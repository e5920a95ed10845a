package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.specwright.calibration.rows.Split;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;
import org.specwright.model.Calibrated;
import org.specwright.model.input.IncomingSpectra;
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

    /** The first two principal components, with the suggested rows set off. Marks name rows of the primary. */
    public Plot plot(int[] suggested) {
        Matrix scores = PrincipalComponents.first(spectra.values(), 2).scores();
        IntFunction<double[]> score = a -> a < scores.columns() ? scores.column(a) : new double[spectra.count()];
        int[] classes = Arrays.stream(rows)
                .map(row -> Arrays.binarySearch(suggested, row) >= 0 ? 1 : 0)
                .toArray();
        Marks marks = new Marks(rows, spectra.names(), new Colouring.Classes(List.of("Others", "Suggested"), classes));
        return new Plot(
                "Samples to measure",
                Scale.of("PC 1"),
                Scale.of("PC 2"),
                List.of(new Layer.Points(score.apply(0), score.apply(1), marks)));
    }

    static int[] among(DataSet data, String rule, int count, Notes notes) {
        if (count == data.count()) {
            return Vectors.indices(count);
        }
        Call split = Call.of(rule).with(SIZE, String.valueOf(count));
        return Role.CALIBRATION.rowsIn(
                Split.roles(data, List.of(), split, Optional.empty(), Optional.empty(), notes, Progress.NONE));
    }
}
