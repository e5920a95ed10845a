package org.specwright.ui.model.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;

/** The left of the model editor: all that the user decides, in the order of the work. */
final class RecipeColumn {
    /** The rows under one heading. */
    interface Part {
        /** Shows the draft as it is now. */
        void show();

        /** Shows what only the finished calculation can tell. */
        default void show(Calibration calibration) {}

        /** Takes that back. */
        default void showFailure() {}
    }

    private final List<Part> parts;

    RecipeColumn(Composite column, Draft draft) {
        parts = List.of(
                new SamplesSection(column, draft),
                new StepsSection(column, draft),
                new SelectionSection(column, draft),
                new MethodSection(column, draft),
                new MemberRecipesSection(column, draft),
                new LimitsSection(column, draft));
    }

    void show() {
        parts.forEach(Part::show);
    }

    void show(Calibration calibration) {
        parts.forEach(part -> part.show(calibration));
    }

    void showFailure() {
        parts.forEach(Part::showFailure);
    }
}
