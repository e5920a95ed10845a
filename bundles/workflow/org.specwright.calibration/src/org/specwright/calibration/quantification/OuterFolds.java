package org.specwright.calibration.quantification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;

/** The folds in which all that made a model is done again, to see how it does on rows that had no part in it. */
public final class OuterFolds {
    /** These schemes know nothing of which rows belong together. Any other may hold out batches or days. */
    private static final Set<String> BLIND = Set.of("loo", "duplex", "random", "none");

    private OuterFolds() {}

    /**
     * The recipe's own folds where those say which rows belong together, joined if there are too many. Otherwise a seeded
     * draw, of which a large set needs only the first few.
     *
     * @param enough the number of held-out samples after which further folds add little
     */
    public static List<int[]> of(Samples samples, Call scheme, int count, int enough) {
        boolean blind = BLIND.contains(scheme.id());
        List<int[]> parts = new ArrayList<>(
                blind
                        ? samples.groups()
                        : Folds.of(Registry.configure(ExtensionPoint.FOLDS, scheme), samples, Notes.NONE)
                                .repeats()
                                .get(0));
        Collections.shuffle(parts, new Random(1));
        int folds = Math.min(count, parts.size());
        int needed = blind ? (int) Math.min(folds, Math.ceil((double) enough * folds / parts.size())) : folds;
        return IntStream.range(0, needed)
                .mapToObj(fold -> IntStream.iterate(fold, part -> part < parts.size(), part -> part + folds)
                        .flatMap(part -> Arrays.stream(parts.get(part)))
                        .sorted()
                        .toArray())
                .toList();
    }
}
