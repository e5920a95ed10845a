package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Origin;
import org.specwright.model.result.Prediction;

/**
 * A model's predictions for samples whose reference values are known. Flagged samples count like any other.
 *
 * @param set the name of the {@link RowChoice}
 * @param rows the rows of the data that were used; {@code reference} and {@code predictions} run beside them
 */
public record Validation(
        Model model,
        Origin origin,
        String set,
        int[] rows,
        double[] reference,
        List<Prediction> predictions,
        List<Note> notes) {
    /** Only a spectrum that is in the calibration set lies this near to it. */
    private static final double SAME_SPECTRUM = 1e-7;

    public Validation {
        predictions = List.copyOf(predictions);
        notes = List.copyOf(notes);
    }

    /** On the rows that {@link RowChoice#forValidation} picks. */
    public static Validation run(Model model, DataSet data, String sourceName, Progress progress) {
        return run(model, data, RowChoice.forValidation(data), Origin.of(sourceName), progress);
    }

    public static Validation run(Model model, DataSet data, RowChoice choice, Origin origin, Progress progress) {
        List<Note> notes = new ArrayList<>();
        choice.explain(data, Notes.to(notes::add));
        int[] withValue = ReferenceValues.rowsWithValue(data, model.property(), choice.rows(), Notes.to(notes::add));
        List<Prediction> predictions = model.predict(data.spectra().select(withValue), Notes.to(notes::add), progress);
        if (predictions.stream().noneMatch(Prediction::isUsable)) {
            throw new InputException("No spectrum could be predicted. " + String.join(" ", Note.texts(notes)));
        }
        long seen = predictions.stream()
                .filter(each -> each.distances().nnd() < SAME_SPECTRUM)
                .count();
        if (seen > 0) {
            notes.add(Note.of(Words.count(seen, "spectrum is a duplicate", "spectra are duplicates")
                    + " of the model's own calibration spectra, so SEP is too optimistic. Validate on other samples."));
        }
        model.provenance().transfer().ifPresent(moved -> {
            List<String> known = predictions.stream()
                    .map(Prediction::sample)
                    .filter(moved.samples()::contains)
                    .toList();
            if (!known.isEmpty()) {
                notes.add(Note.of("The transfer was fitted to samples named " + Words.list(known)
                        + ". If these are the same, SEP is too optimistic."));
            }
        });
        double[] reference = Vectors.select(data.column(model.property()).numbers(), withValue);
        return new Validation(model, origin, choice.name(), withValue, reference, predictions, notes)
                .keeping(index -> predictions.get(index).isUsable());
    }

    public String source() {
        return origin.name();
    }

    public double[] predicted() {
        return predictions.stream().mapToDouble(Prediction::predicted).toArray();
    }

    /** y − ŷ. */
    public double[] residuals() {
        return Vectors.minus(reference, predicted());
    }

    /** Its {@code error} is SEP. */
    public Figures figures() {
        return Figures.of(reference, predicted());
    }

    public Significance biasTest() {
        return Significance.ofBias(reference, predicted());
    }

    public Significance slopeTest() {
        return Significance.ofSlope(reference, predicted());
    }

    /** The share of the reference values that lie within their 95 % intervals. */
    public double coverage() {
        return (double) IntStream.range(0, rows.length)
                        .filter(i -> reference[i] >= predictions.get(i).lower()
                                && reference[i] <= predictions.get(i).upper())
                        .count()
                / rows.length;
    }

    public int outlierCount() {
        return (int) predictions.stream().filter(Prediction::isOutlier).count();
    }

    Validation keeping(IntPredicate byIndex) {
        int[] kept = IntStream.range(0, rows.length).filter(byIndex).toArray();
        return new Validation(
                model,
                origin,
                set,
                Arrays.stream(kept).map(index -> rows[index]).toArray(),
                Vectors.select(reference, kept),
                Arrays.stream(kept).mapToObj(predictions::get).toList(),
                notes);
    }
}
