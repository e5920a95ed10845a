package org.specwright.calibration.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/** Notices repeated scans of one sample, which flatter any validation that parts them. */
public final class ReplicateCheck {
    /** The kind of the warning that folds seem to part replicates. */
    public static final Note.Kind PARTED = new Note.Kind("parted-replicates");

    private static final int PROBES = 100;
    /** A neighbour this far down the list is another sample, however many scans each has. */
    private static final int STRANGER = 12;
    /** A twin is 50 times nearer than a stranger. */
    private static final double TWIN_SQUARED = 0.0004;

    private ReplicateCheck() {}

    /** Warns if most calibration rows seem to have a replicate in another fold, which flatters the named figure. */
    public static void warnIfParted(Spectra spectra, double[] reference, int[] foldOf, String figure, Notes notes) {
        Map<String, Set<Integer>> foldsByName = new HashMap<>();
        List<String> names = spectra.names();
        IntStream.range(0, names.size())
                .forEach(row -> foldsByName
                        .computeIfAbsent(names.get(row), name -> new HashSet<>())
                        .add(foldOf[row]));
        long namesakes =
                names.stream().filter(name -> foldsByName.get(name).size() > 1).count();
        if (2 * namesakes > names.size() || mostHaveATwin(spectra.values(), reference, foldOf)) {
            notes.add(parted(figure));
        }
    }

    /** Warns if a split has put rows of one name into different sets. */
    static void warnIfNamesParted(List<String> names, List<Role> roles, Notes notes) {
        Map<String, Role> firstRole = new HashMap<>();
        List<String> parted = IntStream.range(0, names.size())
                .filter(row -> firstRole.computeIfAbsent(names.get(row), name -> roles.get(row)) != roles.get(row))
                .mapToObj(names::get)
                .distinct()
                .toList();
        if (!parted.isEmpty()) {
            notes.add(Note.warning("Rows of the same name went into different sets: " + Words.list(parted)
                            + ". If they are replicates, RMSEP will be too optimistic: group them by name.")
                    .settledBy(Remedy.Choice.REPLICATES, "sample"));
        }
    }

    /** Warns of rows outside the calibration that repeat the spectrum or the group of a row inside it. */
    public static void warnAcrossSets(
            DataSet data, Optional<String> group, int[] calibration, int[] others, String figure, Notes notes) {
        if (others.length == 0) {
            return;
        }
        Matrix values = data.spectra().values();
        Map<Integer, Integer> rowByHash = new HashMap<>();
        Arrays.stream(calibration).forEach(row -> rowByHash.put(Arrays.hashCode(values.row(row)), row));
        int[] groupOf = Folds.labels(Samples.grouped(data, group).groups(), data.count());
        Set<Integer> groups =
                Arrays.stream(calibration).mapToObj(row -> groupOf[row]).collect(Collectors.toSet());
        List<String> repeated = new ArrayList<>();
        for (int row : others) {
            double[] spectrum = values.row(row);
            int alike = rowByHash.getOrDefault(Arrays.hashCode(spectrum), -1);
            if (groups.contains(groupOf[row]) || alike >= 0 && Arrays.equals(spectrum, values.row(alike))) {
                repeated.add(data.spectra().names().get(row));
            }
        }
        if (!repeated.isEmpty()) {
            notes.add(Words.count(
                            repeated.size(),
                            "validation or test row is a duplicate or replicate",
                            "validation or test rows are duplicates or replicates")
                    + " of calibration rows, so " + figure + " is too optimistic: " + Words.list(repeated)
                    + ". Keep each sample in one set.");
        }
    }

    private static Note parted(String figure) {
        return Note.warning("Many rows look like replicates of one another, so " + figure + " is too optimistic. "
                        + "Average the replicates, or name the column that groups them.")
                .as(PARTED)
                .settledBy(Remedy.Choice.REPLICATES);
    }

    /** A twin is a nearest neighbour that is all but identical, or shares a reference value more often than by chance. */
    private static boolean mostHaveATwin(Matrix spectra, double[] reference, int[] foldOf) {
        int n = spectra.rows();
        if (n < 6) {
            return false;
        }
        int count = Math.min(n, PROBES);
        int[] probes =
                IntStream.range(0, count).map(i -> (int) ((long) i * n / count)).toArray();
        Matrix centred = Centred.of(spectra).values();
        Matrix products = centred.timesTransposed(centred.selectRows(probes));
        double[] lengths = IntStream.range(0, n)
                .map(row -> row * centred.columns())
                .mapToDouble(start ->
                        Vectors.dot(centred.backingArray(), start, centred.backingArray(), start, centred.columns()))
                .toArray();
        int identical = 0;
        int sharing = 0;
        double byChance = 0;
        for (int i = 0; i < count; i++) {
            int probe = probes[i];
            double[] squared = products.column(i);
            int nearest = probe == 0 ? 1 : 0;
            for (int row = 0; row < n; row++) {
                squared[row] = foldOf[row] == foldOf[probe]
                        ? Double.POSITIVE_INFINITY
                        : lengths[probe] + lengths[row] - 2 * squared[row];
            }
            for (int row = 0; row < n; row++) {
                nearest = squared[row] < squared[nearest] ? row : nearest;
                byChance += row != probe && reference[row] == reference[probe] ? 1.0 / (n - 1) : 0;
            }
            sharing += reference[nearest] == reference[probe] ? 1 : 0;
            identical += isTwin(squared[nearest], squared) ? 1 : 0;
        }
        return 2 * identical > count || 2 * sharing > count && sharing > 3 * byChance;
    }

    /** Whether so few rows are about as near as the nearest that a stranger is not among them. */
    private static boolean isTwin(double nearest, double[] squared) {
        int candidates = 0;
        int aboutAsNear = 0;
        for (double each : squared) {
            candidates += Double.isFinite(each) ? 1 : 0;
            aboutAsNear += TWIN_SQUARED * each < nearest ? 1 : 0;
        }
        return aboutAsNear <= Math.min(STRANGER, candidates / 2);
    }
}
