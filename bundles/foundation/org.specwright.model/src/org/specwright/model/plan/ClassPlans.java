package org.specwright.model.plan;

import java.util.OptionalDouble;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.LibraryClassifier;
import org.specwright.core.text.Numbers;

/** What is particular to the {@link Plan} of an identification or qualification. */
public final class ClassPlans {
    /** A search of settings repeats every fold many times, which rules out leave-one-out as the usual choice. */
    public static final Call USUAL_FOLDS = Call.parse("random(folds=5)");

    public static final Call USUAL_IDENTIFIER = Call.of("svm");
    public static final Call USUAL_LIBRARY = Call.of("correlation");
    public static final Call USUAL_QUALIFIER = Call.of("one-class-svm");

    /** Of each product, in calibration. */
    public static final int LEAST_SAMPLES = 3;

    private static final double IDENTIFICATION_ALPHA = 0.01;

    private ClassPlans() {}

    /** @param column of products; may be empty for a qualification */
    public static Recipe recipe(String column, Call method) {
        return Recipe.of(column)
                .withMethod(method)
                .withCrossValidation(USUAL_FOLDS)
                .withAlpha(purposeOf(method) == Purpose.IDENTIFICATION ? IDENTIFICATION_ALPHA : Recipe.USUAL_ALPHA);
    }

    public static boolean classifies(Call method) {
        return !Registry.has(ExtensionPoint.REGRESSORS, method.id())
                && Registry.has(ExtensionPoint.CLASSIFIERS, method.id());
    }

    public static boolean classifies(Plan plan) {
        return classifies(plan.recipe().method());
    }

    public static Purpose purposeOf(Call method) {
        if (!classifies(method)) {
            return Purpose.QUANTIFICATION;
        }
        return threshold(method).isPresent() ? Purpose.IDENTIFICATION : Purpose.QUALIFICATION;
    }

    public static OptionalDouble threshold(Call classifier) {
        return Registry.configure(ExtensionPoint.CLASSIFIERS, classifier).use(Classifier::threshold);
    }

    public static Plan withThreshold(Plan plan, double threshold) {
        return plan.with(plan.recipe().withMethod(plan.recipe().method().with("threshold", Numbers.exact(threshold))));
    }

    /** Whether two plans give the same fit, because they differ in the threshold at most. */
    public static boolean fitAlike(Plan one, Plan other) {
        return withThreshold(one, 0).equals(withThreshold(other, 0));
    }

    /** Whether the method works from one spectrum for each product, and sets its own limits. */
    public static boolean searchesALibrary(Call method) {
        return Registry.configure(ExtensionPoint.CLASSIFIERS, method)
                .use((classifier, settings) -> classifier instanceof LibraryClassifier);
    }
}
