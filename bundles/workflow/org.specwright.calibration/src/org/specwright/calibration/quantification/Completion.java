package org.specwright.calibration.quantification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.specwright.calibration.rows.ReferenceScreening;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.linalg.Vectors;
import org.specwright.model.Judgement;
import org.specwright.model.Model;
import org.specwright.model.limits.HeldOutRows;
import org.specwright.model.limits.Outline;
import org.specwright.model.result.Prediction;

/** Gives a drafted model all that it needs to judge new samples: its limits, its intervals and its warnings. */
final class Completion {
    private final Calibration draft;
    private final Progress progress;
    private final List<Note> notes;

    Completion(Calibration draft, Progress progress) {
        this.draft = draft;
        this.progress = progress;
        notes = new ArrayList<>(draft.notes());
    }

    Calibration run(boolean outerFolds) {
        Model outlined = draft.model()
                .with(Outline.of(
                        draft.data().spectra(), draft.rows(), draft.model().treatment()));
        Model model = outerFolds ? heldOut().map(outlined::with).orElse(outlined) : outlined;
        Calibration judged = with(model, judgedBy(model), List.of());
        List<SuspectReference> suspects = suspects(judged);
        Model warned = model.with(model.provenance().withChecks(List.of(), ModelWarnings.of(model, suspects, notes)));
        for (Optional<Validation> set : List.of(judged.validation(), judged.test())) {
            if (set.isPresent()) {
                warned = SetAdvice.recordedIn(
                        warned, set.get(), "the " + set.get().set() + " rows");
            }
        }
        return with(warned, judged.predictions(), suspects);
    }

    private Optional<HeldOutRows> heldOut() {
        if (draft.model().figures().crossValidation().isEmpty()
                || draft.samples().groups().size() < OuterValidation.LEAST_SAMPLES) {
            return Optional.empty();
        }
        try {
            return Optional.of(new OuterValidation(draft, progress).run());
        } catch (InputException | PluginException inAFold) {
            notes.add(
                    Note.of("There is no expected error, since the model cannot be built without a tenth of its rows. "
                            + inAFold.getMessage()));
        } catch (OutOfMemoryError noRoom) {
            notes.add(Note.of(
                    "There is no expected error, since the memory does not hold a second model beside this one."));
        }
        return Optional.empty();
    }

    /** The equation and the distances are the draft's, so only the rows outside the calibration are measured again. */
    private List<Prediction> judgedBy(Model model) {
        List<Prediction> before = draft.predictions();
        return new Judgement(model)
                .of(
                        draft.data().spectra(),
                        draft.treated(),
                        before.stream().mapToDouble(Prediction::predicted).toArray(),
                        row -> Optional.of(before.get(row).distances())
                                .filter(own -> Arrays.binarySearch(draft.rows(), row) >= 0),
                        progress);
    }

    private List<SuspectReference> suspects(Calibration judged) {
        SortedMap<Integer, SuspectReference> byRow = new TreeMap<>();
        Stream.of(
                        amongCalibrationRows(),
                        judged.validation().map(Validation::suspects).orElse(List.of()),
                        judged.test().map(Validation::suspects).orElse(List.of()))
                .flatMap(List::stream)
                .forEach(each -> byRow.putIfAbsent(each.row(), each));
        return List.copyOf(byRow.values());
    }

    private List<SuspectReference> amongCalibrationRows() {
        try {
            return ReferenceScreening.among(
                    draft.learningSet(),
                    draft.rows(),
                    Optional.of(Vectors.select(draft.crossValidated(), draft.rows()))
                            .filter(Vectors::isFinite),
                    progress);
        } catch (OutOfMemoryError noRoom) {
            notes.add(
                    Note.of(
                            "The reference values were not screened, since the memory does not hold a second model beside this one."));
            return List.of();
        }
    }

    private Calibration with(Model model, List<Prediction> predictions, List<SuspectReference> suspects) {
        return new Calibration(
                draft.data(),
                model,
                draft.rows(),
                draft.treated(),
                predictions,
                draft.crossValidated(),
                draft.sepByCandidate(),
                draft.selection(),
                draft.beforeRefit().map(set -> set.of(model)),
                suspects,
                notes);
    }
}
