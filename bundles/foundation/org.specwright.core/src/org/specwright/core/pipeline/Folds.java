package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.registry.Configured;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Vectors;

/** The folds of each repeat of a cross-validation, checked against the contract of {@link FoldScheme}. */
public record Folds(List<List<int[]>> repeats) {
    public static Folds of(Configured<FoldScheme<Record>> scheme, Samples samples, Notes notes) {
        return of(scheme, samples, notes, Progress.NONE);
    }

    public static Folds of(Configured<FoldScheme<Record>> scheme, Samples samples, Notes notes, Progress progress) {
        List<List<int[]>> repeats =
                scheme.use((folding, settings) -> List.copyOf(folding.folds(samples, settings, notes, progress)));
        int[] all = Vectors.indices(samples.data().count());
        for (List<int[]> folds : repeats) {
            int[] held = folds.stream().flatMapToInt(Arrays::stream).sorted().toArray();
            if (folds.size() < 2 || folds.stream().anyMatch(rows -> rows.length == 0) || !Arrays.equals(held, all)) {
                throw scheme.extension().fault("gave folds that do not hold every row once");
            }
            int[] foldOf = labels(folds, all.length);
            if (samples.groups().stream()
                    .anyMatch(rows -> Arrays.stream(rows).anyMatch(row -> foldOf[row] != foldOf[rows[0]]))) {
                throw scheme.extension().fault("put replicates of one group into different folds");
            }
        }
        return new Folds(repeats);
    }

    /** For each row, a number that it shares with exactly the rows of its part. */
    public static int[] labels(List<int[]> parts, int count) {
        int[] labels = new int[count];
        parts.forEach(rows -> Arrays.stream(rows).forEach(row -> labels[row] = rows[0]));
        return labels;
    }

    public boolean isNone() {
        return repeats.isEmpty();
    }

    /** The most rows that any fold holds out; 0 without cross-validation. */
    public int largest() {
        return repeats.stream()
                .flatMap(List::stream)
                .mapToInt(rows -> rows.length)
                .max()
                .orElse(0);
    }
}
