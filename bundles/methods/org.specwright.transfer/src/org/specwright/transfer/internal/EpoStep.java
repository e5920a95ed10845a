package org.specwright.transfer.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;

/** External parameter orthogonalisation as a pretreatment, from samples that the calibration rows hold more than once. */
public final class EpoStep implements Preprocessor<EpoStep.Settings> {
    /** What tells that two rows are the same sample. */
    public enum Same {
        NAME,
        REFERENCE
    }

    public record Settings(
            @Setting(label = "Directions", help = "How many are removed.", initial = "3", min = 1)
            int components,

            @Setting(
                    label = "Same sample if",
                    choices = {"the name is the same", "the reference value is the same"},
                    help = "How the spectra of one sample under several conditions are found.",
                    initial = "name")
            Same same) {}

    @Override
    public boolean learns(Settings settings) {
        return true;
    }

    @Override
    public State learn(Training calibration, Settings settings) {
        Matrix values = calibration.spectra().values();
        double[][] differences = repeats(calibration, settings.same())
                .map(values::selectRows)
                .map(own -> own.minusRow(own.columnMeans()))
                .flatMap(own -> IntStream.range(0, own.rows()).mapToObj(own::row))
                .toArray(double[][]::new);
        if (differences.length == 0) {
            return State.EMPTY;
        }
        Centred all = Centred.of(values);
        Matrix directions = Differences.directions(Matrix.ofRows(differences), settings.components(), all);
        return directions.rows() == 0
                ? State.EMPTY
                : LowRankMap.removing(all.mean(), directions, directions).state();
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        if (state.equals(State.EMPTY)) {
            notes.add(
                    "No sample has several spectra that differ, so the spectra stay as they are. Add the same samples under the other conditions, with the same "
                            + (settings.same() == Same.NAME ? "names." : "reference values."));
            return new Transform(axis, signal, (in, out) -> System.arraycopy(in, 0, out, 0, out.length));
        }
        LowRankMap removal = LowRankMap.of(state);
        Differences.noteIfFewer(removal.weights().rows(), settings.components(), notes);
        return new Transform(axis, signal, removal);
    }

    /** The rows of each sample that has several. */
    private static Stream<int[]> repeats(Training calibration, Same same) {
        List<String> names = calibration.spectra().names();
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            double value = calibration.reference().isPresent()
                    ? calibration.reference().get()[row]
                    : Double.NaN;
            if (same == Same.NAME || Double.isFinite(value)) {
                rows.computeIfAbsent(
                                same == Same.NAME ? names.get(row).strip() : String.valueOf(value),
                                key -> new ArrayList<>())
                        .add(row);
            }
        }
        return rows.values().stream()
                .filter(own -> own.size() > 1)
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray());
    }
}
