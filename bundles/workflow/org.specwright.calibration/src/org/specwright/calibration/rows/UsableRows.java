package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.input.Screen;

/** Settles which rows of a data set a model of any kind learns from, and fits the steps to them. */
public record UsableRows(Spectra spectra, List<Role> roles, Notes notes, Progress progress) {
    /** The steps, fitted to {@code rows}, and what they make of every row of the data. */
    public record AfterSteps(int[] rows, Treatment treatment, Treated all) {}

    /** The rows that calibrate, validate or test. */
    public int[] inUse() {
        return IntStream.range(0, spectra.count())
                .filter(row -> roles.get(row) != Role.OUTLIER && roles.get(row) != Role.NEGATIVE)
                .toArray();
    }

    public int[] having(Role role, int[] rows) {
        return Arrays.stream(rows).filter(row -> roles.get(row) == role).toArray();
    }

    public int[] outsideCalibration(int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> roles.get(row) != Role.CALIBRATION)
                .toArray();
    }

    /**
     * A row that cannot be treated must not teach the steps, so the fit is repeated without it.
     *
     * @param reference a value for every row of the data, if the steps may learn from one
     * @param requireEnough is given the rows before each fit, and the sentences that say why others were set aside
     */
    public AfterSteps fit(
            List<Call> steps,
            int[] candidates,
            Optional<double[]> reference,
            Screen screen,
            BiConsumer<int[], List<String>> requireEnough) {
        int[] rows = candidates;
        SortedMap<Integer, String> refused = new TreeMap<>();
        while (true) {
            requireEnough.accept(rows, reasons(refused));
            Training training = new Training(spectra, reference).select(rows);
            Treatment.WithSpectra fitted = Treatment.fit(steps, training, notes, progress);
            Treatment treatment = fitted.treatment();
            Treated own = screen.apply(
                    training.spectra(), treatment, fitted.calibration().complete());
            if (own.failures().isEmpty()) {
                Treated all = rows.length == spectra.count()
                        ? own
                        : screen.apply(
                                spectra,
                                treatment,
                                treatment.apply(spectra, progress).complete());
                refused.putAll(all.failures());
                reasons(refused).forEach(notes::add);
                return new AfterSteps(rows, treatment, new Treated(all.spectra(), refused));
            }
            int[] tried = rows;
            own.failures().forEach((index, reason) -> refused.put(tried[index], reason));
            rows = Arrays.stream(own.goodRows()).map(index -> tried[index]).toArray();
        }
    }

    /** Returns {@code later}, and notes the failures that it adds. */
    public Treated withFurtherFailures(Treated earlier, Treated later) {
        SortedMap<Integer, String> further = new TreeMap<>(later.failures());
        further.keySet().removeAll(earlier.failures().keySet());
        reasons(further).forEach(notes::add);
        return later;
    }

    private List<String> reasons(SortedMap<Integer, String> refused) {
        SortedMap<Integer, String> worthNaming = new TreeMap<>(refused);
        worthNaming.keySet().removeIf(row -> roles.get(row) == Role.OUTLIER);
        return new Treated(spectra, worthNaming).failureNotes();
    }
}
