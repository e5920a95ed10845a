package org.specwright.local.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.learning.LearningSet;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/** Chooses what the settings leave open by the absolute errors in folds that keep replicates together: first the dimensions, then the reach. */
record LocalityTuning(LearningSet rows, PrincipalComponents components, LocalPls.Settings settings, Progress progress) {
    private static final List<Integer> DIMENSIONS = List.of(2, 3, 5, 8, 12, 20);
    private static final double USUAL_REACH = 2;
    private static final List<Double> OTHER_REACHES = List.of(4.0, 1.0, 0.5);
    private static final int MOST_COMPONENTS = 30;

    /** The fewest components that are tried, as shares of the most. */
    private static final double[] SHARES = {0.25, 0.5, 0.75};

    private static final int FOLDS = 5;

    /** Each costs a local model for every candidate, so a large fold is thinned out. */
    private static final int MOST_PREDICTED_IN_A_FOLD = 60;

    /** Not the number that is chosen later, so that its error curve compares like with like. */
    private static final int NEIGHBOURS = 100;

    private record Tried(Locality locality, double loss) {}

    Locality best() {
        double reach = settings.reach().orElse(USUAL_REACH);
        if (settings.dimensions().isPresent()
                && settings.reach().isPresent()
                && settings.min().isPresent()
                && settings.max().isPresent()) {
            return new Locality(
                    settings.dimensions().getAsInt(),
                    reach,
                    settings.min().getAsInt(),
                    settings.max().getAsInt());
        }
        if (rows.groups().size() < 3) {
            throw new InputException("Tuning needs at least 3 samples. Give every setting.");
        }
        Tried first = least((settings.dimensions().isPresent()
                        ? settings.dimensions().stream().boxed()
                        : DIMENSIONS.stream())
                .map(dimensions -> tryOut(dimensions, reach)));
        return least(Stream.concat(
                        Stream.of(first),
                        OTHER_REACHES.stream()
                                .filter(other -> settings.reach().isEmpty())
                                .map(other -> tryOut(first.locality().dimensions(), other))))
                .locality();
    }

    /** One local fit gives the predictions for every number of components. */
    private Tried tryOut(int dimensions, double reach) {
        List<Locality> candidates = candidates(dimensions, reach);
        double[] losses = new double[candidates.size()];
        for (int[] fold : rows.folds(FOLDS)) {
            progress.checkCancelled();
            LocalEquation others = new LocalEquation(
                    KeptSamples.of(rows, components, Vectors.complement(fold, rows.count()), dimensions),
                    NEIGHBOURS,
                    candidates.get(candidates.size() - 1));
            int count = Math.min(fold.length, MOST_PREDICTED_IN_A_FOLD);
            for (int i = 0; i < count; i++) {
                int row = fold[(int) ((long) i * fold.length / count)];
                double[] scores = components.scores().row(row);
                double[] predictions = others.fittedAround(scores).predictions(scores);
                Arrays.setAll(
                        losses,
                        m -> losses[m] + Math.abs(candidates.get(m).average(predictions) - rows.reference()[row]));
            }
        }
        int best = Vectors.indexOfLeast(losses);
        return new Tried(candidates.get(best), losses[best]);
    }

    /** The last has the most components. */
    private List<Locality> candidates(int dimensions, double reach) {
        int least = settings.min().orElse(1);
        return IntStream.rangeClosed(
                        settings.max().orElse(least), settings.max().orElse(Math.max(least, MOST_COMPONENTS)))
                .boxed()
                .flatMap(most -> Arrays.stream(SHARES)
                        .mapToObj(share -> new Locality(
                                dimensions, reach, settings.min().orElse((int) Math.ceil(share * most)), most)))
                .distinct()
                .toList();
    }

    private static Tried least(Stream<Tried> tried) {
        return tried.parallel().toList().stream()
                .min(Comparator.comparingDouble(Tried::loss))
                .orElseThrow();
    }
}
