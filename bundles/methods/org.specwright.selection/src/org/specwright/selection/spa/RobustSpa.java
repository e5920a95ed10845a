package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Vectors;
import org.specwright.selection.spa.LinearProblem.CheckSet;

/** SPA with the cost ½(RMSEV + RMSET), where RMSET is the error on the secondary's transfer samples. */
public final class RobustSpa implements Transfer<RobustSpa.Settings> {

    private static final int ONE_IN = 3;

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
        SelectionInput calibration = input.calibration().orElseThrow();
        Training all = new Training(calibration.spectra(), Optional.of(calibration.reference()));
        int[] setAside = calibration.validation().isPresent() ? new int[0] : spreadOverTheRange(calibration);
        if (setAside.length > 0) {
            notes.add(
                    "The calibration data have no validation rows, so every third sample by reference value gives RMSEV.");
        }
        Training fitting = all.select(Vectors.complement(setAside, calibration.reference().length));
        Training validation = calibration.validation().orElseGet(() -> all.select(setAside));
        LinearProblem problem = LinearProblem.checkedOn(
                fitting.spectra().values(),
                fitting.reference().orElseThrow(),
                List.of(
                        new CheckSet(
                                validation.spectra().values(),
                                validation.reference().orElseThrow()),
                        new CheckSet(input.secondary().values(), input.secondaryTargets())));
        SuccessiveProjections spa =
                new SuccessiveProjections(problem, settings.max(), SuccessiveProjections.USUAL_ALPHA);
        SuccessiveProjections.Subset chain = spa.bestChain(problem.varying(), Progress.NONE);
        int[] points = settings.eliminate() || chain.points().length == 0
                ? spa.eliminate(chain).points()
                : chain.points();
        return new Adaptation.Points(Arrays.stream(points).sorted().toArray());
    }

    private static int[] spreadOverTheRange(SelectionInput calibration) {
        List<int[]> ordered = calibration.groups().stream()
                .sorted(Comparator.comparingDouble(rows -> calibration.reference()[rows[0]]))
                .toList();
        if (ordered.size() < 2 * ONE_IN) {
            throw new InputException("It needs validation rows, or at least " + 2 * ONE_IN
                    + " calibration samples. Add samples, or choose another method.");
        }
        return IntStream.range(0, ordered.size())
                .filter(i -> i % ONE_IN == 1)
                .flatMap(i -> Arrays.stream(ordered.get(i)))
                .sorted()
                .toArray();
    }
}
