package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.specwright.core.text.Words;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.Status;

/** Why an identification seldom names some of its products, and what to try. */
public final class ClassAdvice {
    private static final double SELDOM = 0.5;
    private static final double HARDLY_ANY = 0.1;

    private enum Cause {
        /** The right product is the likeliest, but not likely enough. */
        UNSURE("The right product is often the likeliest, but stays under the threshold. "
                + "Try other steps or another classifier. A lower threshold names more samples, also wrongly."),
        CONFUSED(
                "They often look like another product. Try other steps or another classifier, or join the products that "
                        + "are confused, and part them in a second model of a hierarchy."),
        REJECTED("They often fail their own product's qualification. "
                + "Look for faulty spectra, or choose a lower significance.");

        private final String remedy;

        Cause(String remedy) {
            this.remedy = remedy;
        }
    }

    private ClassAdvice() {}

    /** A few sentences for each cause. There are none for a qualification. */
    public static List<String> on(Assessment set) {
        List<String> sentences = new ArrayList<>();
        List<Assessment> weak = set.model().products().stream()
                .map(set::of)
                .filter(product -> product.successful() < SELDOM)
                .toList();
        if (!weak.isEmpty() && set.successful() < HARDLY_ANY) {
            sentences.add(wayOut(set));
        }
        for (Cause cause : Cause.values()) {
            List<String> products = weak.stream()
                    .filter(product -> commonestCause(product) == cause)
                    .map(product -> product.truths().get(0) + " (" + Decision.percent(product.successful()) + ")")
                    .toList();
            if (!products.isEmpty()) {
                sentences.add(set.title() + " names under half of " + Words.list(products) + ". " + cause.remedy);
            }
        }
        return sentences;
    }

    private static Cause commonestCause(Assessment product) {
        Map<Cause, Long> counts = product.samples().stream()
                .filter(each -> !each.isSuccessful())
                .collect(Collectors.groupingBy(each -> cause(each, product.model()), Collectors.counting()));
        return Collections.max(List.of(Cause.values()), Comparator.comparing(cause -> counts.getOrDefault(cause, 0L)));
    }

    private static Cause cause(JudgedSample failure, ClassModel model) {
        Evidence evidence = failure.evidence();
        int own = model.products().indexOf(failure.truth());
        if (!evidence.qualifies(own)) {
            return Cause.REJECTED;
        }
        return evidence.likeliest() == own && failure.decision().status() == Status.NOT_IDENTIFIED
                ? Cause.UNSURE
                : Cause.CONFUSED;
    }

    private static String wayOut(Assessment set) {
        Recipe recipe = set.model().plan().recipe();
        double likeliest = set.share(
                each -> set.model().products().get(each.evidence().likeliest()).equals(each.truth()));
        return "This model names hardly anything, though the right product is the likeliest for "
                + Decision.percent(likeliest) + " of the spectra. "
                + (recipe.steps().isEmpty()
                        ? "They are untreated, so scatter hides the differences: add a first derivative and SNV. "
                        : "")
                + (recipe.method().id().equals(ClassPlans.USUAL_IDENTIFIER.id())
                        ? ""
                        : "Try the SVM, which learns what tells close products apart. ")
                + "The selectivity shows which products overlap.";
    }
}
