package org.specwright.standardisation;

import java.util.List;
import java.util.OptionalDouble;
import org.specwright.core.Note;
import org.specwright.model.Model;

/** A method fitted to all transfer samples, and what cross-validation over them says of it. */
record ScoredTransfer(Score score, TransferStage stage, AdaptedModel adapted, List<HeldOut> heldOut, List<Note> notes) {

    /** The value of the tuned setting that every fold uses too, if the model was fitted again. */
    OptionalDouble setting() {
        return setting(adapted);
    }

    static OptionalDouble setting(AdaptedModel adapted) {
        return adapted.model() instanceof Model model
                ? OptionalDouble.of(model.figures().tuning().chosen())
                : OptionalDouble.empty();
    }
}
