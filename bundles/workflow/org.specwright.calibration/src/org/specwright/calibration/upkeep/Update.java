package org.specwright.calibration.upkeep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.validation.Significance;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Profile;

/**
 * A quantification or a profile, brought up to date.
 *
 * @param updated of the same purpose as the old one
 */
public record Update(Analyser updated, List<ModelUpdate> properties, List<Note> notes) {
    /** A property of a profile that the data cannot calibrate keeps its old model, with a warning. */
    public static Update run(Analyser old, DataSet data, Origin origin, Progress progress) {
        Profile profile = Profile.from(old);
        List<Note> notes = new ArrayList<>();
        List<ModelUpdate> updates = EachProperty.of(profile, false)
                .run(
                        (property, own, part) -> {
                            ModelUpdate update = ModelUpdate.run(profile.modelOf(property), data, origin, part);
                            update.notes().forEach(own::add);
                            if (!update.isBetter()
                                    && update.difference()
                                            .filter(Significance::isSignificant)
                                            .isPresent()) {
                                own.add(
                                        Note.warning(
                                                "The new model is significantly worse than the old. Check the new spectra and reference values before you use it."));
                            }
                            return update;
                        },
                        Notes.to(notes::add),
                        progress);
        Map<Calibrated, Model> newer = updates.stream().collect(Collectors.toMap(ModelUpdate::old, ModelUpdate::model));
        return new Update(old.withParts(part -> newer.containsKey(part) ? newer.get(part) : part), updates, notes);
    }

    /** A row for each measured property, whose convention is the verdict. */
    public FigureTable table() {
        return new FigureTable(
                List.of("Old samples", "New samples", "Compared on", "Old RMSEP", "New RMSEP", "Old bias", "New bias"),
                properties.stream()
                        .map(each -> new FigureTable.Row(
                                each.old().property(),
                                each.verdict(),
                                List.of(
                                        String.valueOf(each.old().figures().count()),
                                        String.valueOf(each.model().figures().count()),
                                        String.valueOf(each.figures(true)
                                                .map(Figures::count)
                                                .orElse(0)),
                                        cell(each.figures(false), Figures::error),
                                        cell(each.figures(true), Figures::error),
                                        cell(each.figures(false), Figures::bias),
                                        cell(each.figures(true), Figures::bias))))
                        .toList());
    }

    private static String cell(Optional<Figures> figures, ToDoubleFunction<Figures> which) {
        return Numbers.figure(figures.map(which::applyAsDouble).orElse(Double.NaN));
    }
}
