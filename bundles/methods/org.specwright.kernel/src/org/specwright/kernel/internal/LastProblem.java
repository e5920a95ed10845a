package org.specwright.kernel.internal;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.specwright.core.learning.LearningSet;

/** A fit and its cross-validation tune on the same rows. This spares the second the work, while the fit is in use. */
final class LastProblem {

    /** A tuned kernel on its rows, and the penalties to solve it for. */
    record Settled(KernelProblem problem, double[] penalties) {}

    private record Kept(WeakReference<KernelProblem> problem, double[] penalties) {}

    private volatile Optional<Kept> last = Optional.empty();

    Settled on(LearningSet rows, Supplier<Settled> settle) {
        return last.flatMap(kept -> Optional.ofNullable(kept.problem().get())
                        .filter(problem -> areSame(problem.rows(), rows))
                        .map(problem -> new Settled(problem, kept.penalties())))
                .orElseGet(() -> kept(settle.get()));
    }

    private Settled kept(Settled settled) {
        last = Optional.of(new Kept(new WeakReference<>(settled.problem()), settled.penalties()));
        return settled;
    }

    private static boolean areSame(LearningSet one, LearningSet other) {
        return Arrays.equals(one.reference(), other.reference())
                && Arrays.deepEquals(one.groups().toArray(), other.groups().toArray())
                && Arrays.equals(
                        one.spectra().values().backingArray(),
                        other.spectra().values().backingArray());
    }
}
