package org.specwright.selection.internal;

import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.selection.spa.LinearProblem;

/** Adds the variable that explains most, for as long as that is significant. */
public final class Forward implements Selector<Forward.Settings> {
    public record Settings(
            @Setting(label = Subsets.MAX, initial = "20", min = 1)
            int max,

            @Setting(label = "Significance to enter", help = Steps.ENTER_HELP, initial = "0.01", min = 1e-9, max = 1)
            double enter) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        LinearProblem problem = LinearProblem.of(input);
        Steps steps = new Steps(problem, Subsets.most(problem, input, settings.max()), progress);
        boolean entered = true;
        while (entered) {
            entered = steps.enter(settings.enter());
        }
        return steps.result();
    }
}
