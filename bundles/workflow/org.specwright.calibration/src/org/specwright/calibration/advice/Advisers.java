package org.specwright.calibration.advice;

import java.util.Comparator;
import java.util.List;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.PluginException;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/** The extension point of advice. */
public final class Advisers {
    public static final ExtensionPoint<Adviser> POINT = new ExtensionPoint<>("advisers", "adviser", Adviser.class);

    private Advisers() {}

    /** The gravest first, and among equals Specwright's own. An adviser that fails is named, and costs no result. */
    public static List<Note> on(Evaluation evaluation) {
        return Registry.all(POINT).stream()
                .sorted(Comparator.comparing(adviser -> !adviser.isBuiltIn()))
                .flatMap(adviser -> ask(adviser, evaluation).stream())
                .distinct()
                .sorted(Comparator.comparing(Note::severity).reversed())
                .toList();
    }

    private static List<Note> ask(Extension<Adviser> adviser, Evaluation evaluation) {
        try {
            return adviser.use(instance -> List.copyOf(instance.advise(evaluation)));
        } catch (PluginException | InputException failure) {
            return List.of(Note.warning("The advice \"" + adviser.name() + "\" is missing. " + failure.getMessage()));
        }
    }
}
