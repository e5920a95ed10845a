package org.specwright.calibration.identification;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.model.plan.ClassPlans;

/** The folds of a class model, each of which leaves enough of every product to learn from. */
final class ClassFolds {
    private static final int LIBRARY_FOLDS = 5;

    private ClassFolds() {}

    /** The scheme's own folds; or as many dealt out product by product, if one of those takes over half of a product. */
    static List<int[]> of(Call call, Samples samples, int[] products, Notes notes, Progress progress) {
        Folds folds = Folds.of(Registry.configure(ExtensionPoint.FOLDS, call), samples, notes, progress);
        if (folds.isNone()) {
            throw new InputException("Probabilities and limits come from cross-validation, so it cannot be " + call
                    + ". Use " + ClassPlans.USUAL_FOLDS + ".");
        }
        if (folds.repeats().size() > 1) {
            notes.add("Only the first repeat of the cross-validation is used.");
        }
        List<int[]> own = folds.repeats().get(0);
        if (leaveEnough(own, samples, products)) {
            return own;
        }
        if (!call.equals(ClassPlans.USUAL_FOLDS)) {
            notes.add("A fold of " + call
                    + " would take most of a product, so the folds are dealt out product by product instead.");
        }
        for (int count = Math.max(own.size(), ClassPlans.LEAST_SAMPLES);
                count < samples.groups().size();
                count++) {
            List<int[]> dealt = deal(samples, products, count);
            if (leaveEnough(dealt, samples, products)) {
                return dealt;
            }
        }
        return samples.groups();
    }

    /** Dealt out product by product, which leaves a sample of every product that has two. */
    static List<int[]> ofLibrary(Samples samples, int[] products) {
        return deal(samples, products, Math.min(LIBRARY_FOLDS, samples.groups().size()));
    }

    /** The number of samples of each product among some rows, where replicates count once. */
    static int[] samplesByProduct(Samples samples, int[] products, IntPredicate among) {
        int[] counts = new int[Arrays.stream(products).max().orElse(-1) + 1];
        samples.groups()
                .forEach(group -> Arrays.stream(group)
                        .filter(among)
                        .map(row -> products[row])
                        .distinct()
                        .forEach(k -> counts[k]++));
        return counts;
    }

    private static boolean leaveEnough(List<int[]> folds, Samples samples, int[] products) {
        int[] all = samplesByProduct(samples, products, row -> true);
        int[] foldOf = Folds.labels(folds, products.length);
        return folds.stream().allMatch(fold -> {
            int[] left = samplesByProduct(samples, products, row -> foldOf[row] != fold[0]);
            return IntStream.range(0, all.length).allMatch(k -> left[k] >= Math.max(2, all[k] / 2));
        });
    }

    private static List<int[]> deal(Samples samples, int[] products, int count) {
        List<int[]> groups = samples.groups().stream()
                .sorted(Comparator.comparingInt(group -> products[group[0]]))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(fold -> IntStream.iterate(fold, i -> i < groups.size(), i -> i + count)
                        .flatMap(i -> Arrays.stream(groups.get(i)))
                        .sorted()
                        .toArray())
                .toList();
    }
}
