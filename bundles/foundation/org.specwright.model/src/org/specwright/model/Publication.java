package org.specwright.model;

import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.Note;
import org.specwright.model.history.Provenance;
import org.specwright.model.history.Warnings;

/** What a model becomes when it is released for routine use. */
public final class Publication {
    private static final Note NEVER_VALIDATED = Note.warning(
                    "The model was published without a validation on samples that it had not learnt from.")
            .as(Warnings.NEVER_VALIDATED);

    private Publication() {}

    /** The same model, with a warning if it, or any of its parts, has no validation on record. */
    public static Analyser of(Analyser model) {
        return model.withParts(Publication::marked);
    }

    private static Calibrated marked(Calibrated model) {
        Provenance provenance = model.provenance().without(Warnings.NEVER_VALIDATED);
        return provenance.validatedOn().isEmpty()
                ? model.with(provenance.withChecks(
                        List.of(),
                        Stream.concat(Stream.of(NEVER_VALIDATED), provenance.warnings().stream())
                                .toList()))
                : model;
    }
}
