package org.specwright.selection.spa;

import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;

/** SPA on all points. */
public final class Spa implements Selector<Spa.Settings> {
    static final String MAX_HELP = "The length of the chains, as far as the samples allow.";
    static final String ALPHA_HELP =
            "Of the F-test that drops variables at the end. A higher one keeps more, and 0.5 keeps those of least cost.";

    public record Settings(
            @Setting(label = "Most variables", help = MAX_HELP, initial = "20", min = 1)
            int max,

            @Setting(
                    label = "Cost",
                    choices = {"leave-one-out", "validation rows"},
                    help = Cost.HELP,
                    initial = "loo")
            Cost cost,

            @Setting(label = "Significance", help = ALPHA_HELP, initial = "0.25", min = 0.001, max = 0.5)
            double alpha) {}

    @Override
    public boolean usesValidationRows(Settings settings) {
        return settings.cost() == Cost.VALIDATION;
    }

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        return on(input, settings.max(), settings.alpha()).select(progress);
    }

    static SuccessiveProjections on(SelectionInput input, int max, double alpha) {
        return new SuccessiveProjections(
                LinearProblem.of(input), Math.min(max, input.mostPoints().orElse(max)), alpha);
    }
}
