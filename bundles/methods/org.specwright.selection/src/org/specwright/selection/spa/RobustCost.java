package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Vectors;
import org.specwright.selection.spa.LinearProblem.CheckSet;

/** The cost ½(RMSEV + RMSET), where RMSET is the error on the secondary's transfer samples. */
public final class RobustCost {
    private static final int ONE_IN = 3;

    private RobustCost() {}

    public static LinearProblem of(TransferInput input, Notes notes) {
        SelectionInput calibration = input.calibration().orElseThrow();
        Training all = new Training(calibration.spectra(), Optional.of(calibration.reference()));
        int[] setAside = calibration.validation().isPresent() ? new int[0] : spreadOverTheRange(calibration);
        if (setAside.length > 0) {
            notes.add(
                    "The calibration data have no validation rows, so every third sample by reference value gives RMSEV.");
        }
        Training fitting = all.select(Vectors.complement(setAside, calibration.reference().length));
        Training validation = calibration.validation().orElseGet(() -> all.select(setAside));
        return LinearProblem.checkedOn(
                fitting.spectra().values(),
                fitting.reference().orElseThrow(),
                List.of(
                        new CheckSet(
                                validation.spectra().values(),
                                validation.reference().orElseThrow()),
                        new CheckSet(input.secondary().values(), input.secondaryTargets())));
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
