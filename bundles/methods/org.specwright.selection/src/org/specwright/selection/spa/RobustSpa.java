package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** SPA with the {@link RobustCost}. */
public final class RobustSpa implements Transfer<RobustSpa.Settings> {

    public record Settings(
            @Setting(label = "Most variables", help = "The length of the chains.", initial = "20", min = 1)
            int max,

            @Setting(
                    label = "Drop weak variables",
                    help = "SPA's third phase, which the source of this method does not have.",
                    initial = "false")
            boolean eliminate) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return Set.of(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        LinearProblem problem = RobustCost.of(input, notes);
        SuccessiveProjections spa =
                new SuccessiveProjections(problem, settings.max(), SuccessiveProjections.USUAL_ALPHA);
        SuccessiveProjections.Subset chain = spa.bestChain(problem.varying(), Progress.NONE);
        int[] points = settings.eliminate() || chain.points().length == 0
                ? spa.eliminate(chain).points()
                : chain.points();
        return new Adaptation.Points(Arrays.stream(points).sorted().toArray());
    }
}
