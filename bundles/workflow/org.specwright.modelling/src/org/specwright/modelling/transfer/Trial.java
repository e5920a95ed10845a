package org.specwright.modelling.transfer;

import java.util.List;
import java.util.OptionalInt;
import org.specwright.modelling.Model;

/** A method fitted to all transfer samples, and what cross-validation over them says of it. */
record Trial(Score score, Stage stage, Adapted adapted, List<HeldOut> heldOut, List<String> notes) {

    /** The components that every fold uses too, if the model was fitted again. */
    OptionalInt components() {
        return components(adapted);
    }

    static OptionalInt components(Adapted adapted) {
        return adapted.model() instanceof Model model
                ? OptionalInt.of(model.figures().components())
                : OptionalInt.empty();
    }
}
