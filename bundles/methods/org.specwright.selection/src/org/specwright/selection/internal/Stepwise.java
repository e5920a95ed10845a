package org.specwright.selection.internal;

import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.selection.spa.LinearProblem;

/** Forward selection that, after each entry, drops the variables that are no longer significant. */
public final class Stepwise implements Selector<Stepwise.Settings> {
    /** A bound on the entries for each place in the equation, should rounding lead in a circle. */
    private static final int ENTRIES_FOR_A_PLACE = 10;

    public record Settings(
            @Setting(label = Subsets.MAX, initial = "20", min = 1)
            int max,

            @Setting(label = "Significance to enter", help = Steps.ENTER_HELP, initial = "0.01", min = 1e-9, max = 1)
            double enter,

            @Setting(label = "Significance to stay", help = Steps.LEAVE_HELP, initial = "0.05", min = 1e-9, max = 1)
            double stay) {
        public Settings {
            if (stay < enter) {
                throw new InputException(
                        "The significance to stay must be at least that to enter, or a variable would leave as soon as it entered.");
            }
        }
    }

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        LinearProblem problem = LinearProblem.of(input);
        int most = Subsets.most(problem, input, settings.max());
        Steps steps = new Steps(problem, most, progress);
        for (int entries = 0; entries < ENTRIES_FOR_A_PLACE * most && steps.enter(settings.enter()); entries++) {
            steps.leaveAll(settings.stay(), most);
        }
        return steps.result();
    }
}
