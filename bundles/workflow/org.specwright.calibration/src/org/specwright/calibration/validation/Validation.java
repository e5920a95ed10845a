package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.rows.StudentisedResiduals;
import org.specwright.calibration.rows.SuspectReference;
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
import org.specwright.model.history.TransferRecord;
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
    /** That of the notes which say that the model has learnt from some of the samples. */
    static final Note.Kind SEEN = new Note.Kind("seen-samples");

    /** Only a spectrum that is in the calibration set lies this near to it. */
    private static final double SAME_SPECTRUM = 1e-7;

    private static final int LEAST_FOR_SUSPECTS = 5;

    public Validation {
        predictions = List.copyOf(predictions);
        notes = List.copyOf(notes);
    }

    /** On the rows that {@link RowChoice#heldBackFrom} picks. */
    public static Validation run(Model model, DataSet data, String sourceName, Progress progress) {
        return run(model, data, RowChoice.heldBackFrom(model, data), Origin.of(sourceName), progress);
    }

    public static Validation run(Model model, DataSet data, RowChoice choice, Origin origin, Progress progress) {
        List<Note> notes = new ArrayList<>();
        choice.explain(data, Notes.to(notes::add));
        int[] withValue = ReferenceValues.rowsWithValue(data, model.property(), choice.rows(), Notes.to(notes::add));
        List<Prediction> predictions = model.predict(data.spectra().select(withValue), Notes.to(notes::add), progress);
        if (predictions.stream().noneMatch(Prediction::isUsable)) {
            throw new InputException("No spectrum could be predicted. " + String.join(" ", Note.texts(notes)));
        }
        long seen =
                predictions.stream().filter(Validation::isCalibrationSpectrum).count();
        if (seen > 0) {
            notes.add(Note.of(
                            Words.count(seen, "spectrum is a duplicate", "spectra are duplicates")
                                    + " of the model's own calibration spectra, so RMSEP is too optimistic. Validate on other samples.")
                    .as(SEEN));
        }
        model.provenance().transfer().ifPresent(moved -> {
            List<String> known = predictions.stream()
                    .map(Prediction::sample)
                    .filter(moved.samples()::contains)
                    .toList();
            if (!known.isEmpty()) {
                notes.add(Note.of("The transfer was fitted to samples named " + Words.list(known)
                                + ". If these are the same, RMSEP is too optimistic.")
                        .as(SEEN));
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

    /** Its {@code error} is RMSEP. */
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

    /**
     * Without the samples that the model has learnt from: its calibration spectra, its transfer samples, and a set that it
     * was corrected on. It may have none left.
     */
    public Validation unseen() {
        boolean corrected = rows.length > 0
                && model.correction()
                        .filter(line -> line.wasFittedTo(figures()))
                        .isPresent();
        Set<String> transferred = Set.copyOf(
                model.provenance().transfer().map(TransferRecord::samples).orElse(List.of()));
        return keeping(index -> !corrected
                && !isCalibrationSpectrum(predictions.get(index))
                && !transferred.contains(predictions.get(index).sample()));
    }

    public static boolean isCalibrationSpectrum(Prediction prediction) {
        return prediction.distances().nnd() < SAME_SPECTRUM;
    }

    /** The reference values that stand out among its samples, and by the model's own error too. */
    public List<SuspectReference> suspects() {
        Validation judged = keeping(index -> predictions.get(index).isResult());
        if (judged.rows.length < LEAST_FOR_SUSPECTS) {
            return List.of();
        }
        StudentisedResiduals residuals = StudentisedResiduals.of(judged.residuals(), judged.predicted(), model.error());
        return Arrays.stream(residuals.beyond(residuals.limit()))
                .mapToObj(i -> new SuspectReference(
                        judged.rows[i],
                        judged.predictions.get(i).sample(),
                        judged.reference[i],
                        judged.predictions.get(i).predicted()))
                .toList();
    }

    /** The same results, as those of a model that has since gained more than its equation. */
    public Validation of(Model other) {
        return new Validation(other, origin, set, rows, reference, predictions, notes);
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
