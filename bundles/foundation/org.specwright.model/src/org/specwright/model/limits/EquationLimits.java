package org.specwright.model.limits;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * Fits and restores the outlier limits beside any equation: in its own latent space; failing that, in those of its
 * members; and failing those, in principal components of the calibration spectra.
 */
public final class EquationLimits {
    /** Near-infrared spectra hold their chemistry in components far smaller than the first. */
    private static final double LEAST_SHARE = 1e-4;

    private static final int MOST_COMPONENTS = 10;
    private static final int SAMPLES_PER_COMPONENT = 5;

    private EquationLimits() {}

    /** @param calibration the treated spectra that the equation was fitted to */
    public static OutlierLimits.WithDistances fit(
            Equation equation, Spectra calibration, List<int[]> groups, double alpha, Progress progress) {
        if (poolsMembers(equation)) {
            return OutlierLimits.pooled(
                    views(equation),
                    equation.recipes().stream()
                            .map(member -> fit(
                                    member.equation(),
                                    member.treatment()
                                            .apply(calibration, progress)
                                            .spectra(),
                                    groups,
                                    alpha,
                                    progress))
                            .toList());
        }
        Optional<LatentSpace> own = equation.space();
        return OutlierLimits.fit(
                own.orElseGet(() -> principalSpace(calibration.values(), groups.size())),
                own.isPresent(),
                calibration.values(),
                groups,
                alpha);
    }

    public static OutlierLimits restore(Document stored, Equation equation) {
        if (!poolsMembers(equation)) {
            return OutlierLimits.of(stored, ScoreSpace.of(stored, equation.space()));
        }
        List<Document> documents = stored.children("members");
        List<FittedPipeline> members = equation.recipes();
        return OutlierLimits.of(
                stored,
                new Pool(
                        views(equation),
                        IntStream.range(0, Math.min(documents.size(), members.size()))
                                .mapToObj(i ->
                                        restore(documents.get(i), members.get(i).equation()))
                                .toList()));
    }

    /** Whether the scores and loadings of its limits are those of its first member. */
    public static boolean poolsMembers(Equation equation) {
        return equation.space().isEmpty() && !equation.recipes().isEmpty();
    }

    /** The axis of those loadings, for an equation that takes spectra on {@code own}. */
    public static Axis axisOfSpace(Equation equation, Axis own) {
        if (!poolsMembers(equation)) {
            return own;
        }
        FittedPipeline first = equation.recipes().get(0);
        return axisOfSpace(first.equation(), first.treatment().outputAxis());
    }

    private static LatentSpace principalSpace(Matrix calibration, int samples) {
        PrincipalComponents found = PrincipalComponents.above(
                calibration, LEAST_SHARE, Math.max(1, Math.min(MOST_COMPONENTS, samples / SAMPLES_PER_COMPONENT)));
        if (found.count() == 0) {
            throw new InputException(
                    "The treated spectra are all the same, so no model can tell the samples apart. Check the steps.");
        }
        return new LatentSpace(found.mean(), found.loadings(), found.loadings());
    }

    private static List<Treatment> views(Equation equation) {
        return equation.recipes().stream().map(FittedPipeline::treatment).toList();
    }
}
