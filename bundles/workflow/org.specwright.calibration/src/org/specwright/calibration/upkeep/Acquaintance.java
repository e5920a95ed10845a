package org.specwright.calibration.upkeep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.model.Model;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Prediction;

/** What an old model knows of the rows of newer data. It recognises its calibration spectra, whatever their names. */
final class Acquaintance {
    private static final int NO_ROW = -1;

    private final Model old;
    private final DataSet data;
    private final BitSet learnt = new BitSet();

    /** For each row of the old model's data, the row of that name here. */
    private final int[] rowNow;

    /** Names such as 1, 2 and 3 recur in any file, so they count only where the spectra bear them out. */
    private final boolean namesHold;

    Acquaintance(Model old, DataSet data, List<Prediction> predictions) {
        this.old = old;
        this.data = data;
        IntStream.range(0, data.count())
                .filter(row -> Validation.isCalibrationSpectrum(predictions.get(row)))
                .forEach(learnt::set);
        Map<String, Deque<Integer>> byName = new HashMap<>();
        IntStream.range(0, data.count())
                .forEach(row -> byName.computeIfAbsent(data.spectra().names().get(row), name -> new ArrayDeque<>())
                        .add(row));
        rowNow = old.provenance().samples().stream()
                .map(name -> byName.getOrDefault(name, new ArrayDeque<>()))
                .mapToInt(rows -> rows.isEmpty() ? NO_ROW : rows.remove())
                .toArray();
        int[] named = Arrays.stream(rowNow).filter(row -> row != NO_ROW).toArray();
        namesHold =
                named.length > 0 && 4 * Arrays.stream(named).filter(learnt::get).count() >= named.length;
    }

    /** The old plan, with the roles that it gave to single rows moved to where those samples are now. */
    Plan planFor(Notes notes) {
        SortedMap<Integer, Role> roles = new TreeMap<>();
        old.plan().roles().forEach((row, role) -> {
            if (namesHold && row < rowNow.length && rowNow[row] != NO_ROW) {
                roles.put(rowNow[row], role);
            }
        });
        int lacking = old.figures().count() - learnt.cardinality();
        if (lacking > 0) {
            notes.add(
                    Note.warning(
                            lacking + " of the old model's " + old.figures().count()
                                    + " calibration spectra are not among these data, so the new model does not learn from them. To keep them, give the old data together with the new."));
        }
        return old.plan().withRoles(roles, roles.isEmpty() ? "" : old.plan().split());
    }

    /** The rows of each sample of which the old model has met no scan, in its calibration or in a transfer. */
    List<int[]> unseenSamples() {
        Set<String> transferred = Set.copyOf(
                old.provenance().transfer().map(TransferRecord::samples).orElse(List.of()));
        List<String> names = data.spectra().names();
        List<String> references = data.column(old.property()).cells();
        Column sample = old.plan()
                .recipe()
                .group()
                .map(data::labels)
                .orElseGet(() -> new Column(
                        "sample",
                        IntStream.range(0, data.count())
                                .mapToObj(row -> names.get(row) + "=" + references.get(row))
                                .toList()));
        return Samples.grouped(new DataSet(data.spectra(), List.of(sample)), Optional.of(sample.name()))
                .groups()
                .stream()
                .filter(rows ->
                        Arrays.stream(rows).noneMatch(row -> learnt.get(row) || transferred.contains(names.get(row))))
                .toList();
    }
}
