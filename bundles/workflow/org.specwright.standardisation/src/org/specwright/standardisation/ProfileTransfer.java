package org.specwright.standardisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;

/** A profile moved to a second instrument. Each of its models is transferred, and compares the methods for itself. */
public record ProfileTransfer(Profile profile, List<Transferred> parts, List<Note> notes) {
    public static ProfileTransfer run(
            Profile original, Function<Model, TransferJob> jobs, Optional<TransferMethod> method, Progress progress) {
        List<Note> notes = new ArrayList<>();
        // A model that stayed behind would give wrong results on the second instrument, so all must go.
        List<Transferred> parts = EachProperty.of(original, true)
                .run(
                        (property, own, part) -> {
                            Transferred moved = Transferred.run(jobs.apply(original.modelOf(property)), method, part);
                            moved.notes().forEach(own::add);
                            if (!moved.helps()
                                    && method.filter(TransferMethod::isNone).isEmpty()) {
                                own.add(moved.verdict());
                            }
                            return moved;
                        },
                        Notes.to(notes::add),
                        progress);
        return new ProfileTransfer(
                original.withModels(parts.stream()
                                .map(moved -> (Model) moved.model())
                                .toList())
                        .withMeasured(own -> own.from("")),
                parts,
                notes);
    }

    /** A row for each measured property, whose convention is the verdict. */
    public FigureTable table() {
        return new FigureTable(
                List.of("Samples", "Without transfer", "With transfer", "RMSEP, test"),
                parts.stream()
                        .map(moved -> new FigureTable.Row(
                                moved.model().plan().recipe().property(),
                                moved.verdict(),
                                List.of(
                                        String.valueOf(moved.samples().count()),
                                        Numbers.figure(moved.withoutTransfer().expected()),
                                        Numbers.figure(moved.chosen().expected()),
                                        moved.test()
                                                .map(set -> Numbers.figure(
                                                        set.figures().error()))
                                                .orElse(""))))
                        .toList());
    }
}
