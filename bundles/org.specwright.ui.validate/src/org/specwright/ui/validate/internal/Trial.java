package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.modelling.Advice;
import org.specwright.modelling.Comparison;
import org.specwright.modelling.Model;
import org.specwright.modelling.Origin;
import org.specwright.modelling.RowChoice;
import org.specwright.project.Item;
import org.specwright.ui.model.CurrentModel;

/**
 * All that the validation editor is asked to work out.
 *
 * @param models the editor's own comes first
 */
record Trial(List<Candidate> models, Optional<Samples> samples, Optional<Corrector> corrector) {
    record Candidate(String name, Function<Progress, Model> model) {
        static Candidate of(Item item) {
            return new Candidate(item.name(), CurrentModel.of(item));
        }

        Comparison.Named build(Progress progress) {
            try {
                return new Comparison.Named(name, model.apply(progress));
            } catch (InputException e) {
                throw e.in(name);
            }
        }
    }

    /** The editor's own model, corrected if that was asked for. */
    Model model(Progress progress) {
        Model own = models.get(0).build(progress).model();
        return corrector
                .map(line -> line.fit(own, Notes.NONE, progress).model())
                .orElse(own);
    }

    Outcome run(Progress progress) {
        List<Comparison.Named> named = new ArrayList<>(
                models.stream().map(each -> each.build(progress)).toList());
        Comparison.Named own = named.get(0);
        Samples chosen = samples.orElseThrow(() -> new InputException(
                "Choose samples with reference values on the left: a data set of the project, or a file."));
        List<String> notes = new ArrayList<>();
        DataSet data = chosen.reading().read(own.model(), notes::add, progress);
        RowChoice rows = chosen.rows().in(data);
        if (chosen.rows() == Rows.HELD_BACK
                && chosen.areOwnData(own.model())
                && Arrays.stream(rows.rows()).mapToObj(data.roles()::get).anyMatch(Role.CALIBRATION::equals)) {
            throw new InputException("No sample of \"" + chosen.name() + "\" was held back from this model. "
                    + "Choose a split in the model's editor, or other samples on the left.");
        }
        List<Advice> cautions = new ArrayList<>();
        corrector.ifPresent(line -> {
            Corrector.Fitted fitted = line.fit(own.model(), note -> notes.add("Correction: " + note), progress);
            named.add(1, new Comparison.Named(own.name() + " (corrected)", fitted.model()));
            if (line.samples().source().equals(chosen.source()) && overlap(fitted.rows(), rows.rows())) {
                cautions.add(
                        new Advice(
                                Advice.Level.WARNING,
                                "The correction was fitted to samples that it is judged on here, so its SEP is too optimistic."));
            }
        });
        Comparison comparison = Comparison.run(named, data, rows, Origin.of(chosen.name()), progress);
        notes.addAll(comparison.notes());
        return new Outcome(data, new Comparison(comparison.entries(), notes), corrector.isPresent() ? 1 : 0, cautions);
    }

    private static boolean overlap(int[] some, int[] others) {
        Set<Integer> known = Arrays.stream(some).boxed().collect(Collectors.toSet());
        return Arrays.stream(others).anyMatch(known::contains);
    }
}
