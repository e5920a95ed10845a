package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.limits.Product;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Evidence;

/**
 * How far an identification's products lie apart. It rests on the cross-validated scores and on no threshold, so it
 * says as much when nearly nothing is identified.
 *
 * @param pairs the closest first
 */
public record Selectivity(List<String> products, List<Pair> pairs) {
    public static final String MEANING =
            "Separation is the gap between two products' mean scores, over twice the sum of their deviations: below 1 they overlap. "
                    + "Confused is the share of their spectra whose likeliest product is the other one. Correlation is that of their mean treated spectra.";
    private static final double LEAST = 1e-16;
    private static final double OFTEN = 0.05;

    /** @param separation NaN where a product has a single sample */
    public record Pair(String first, String second, double separation, double confused, double correlation) {
        public boolean overlaps() {
            return separation < 1 && confused >= OFTEN;
        }
    }

    public static Selectivity of(ClassCalibration calibration) {
        ClassModel model = calibration.model();
        Assessment all = calibration.crossValidation();
        List<List<Evidence>> evidence = model.products().stream()
                .map(name -> all.of(name).samples().stream()
                        .map(JudgedSample::evidence)
                        .toList())
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < evidence.size(); a++) {
            for (int b = a + 1; b < evidence.size(); b++) {
                pairs.add(pair(model.learnt(), evidence, a, b));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::separation).thenComparingDouble(pair -> -pair.correlation()));
        return new Selectivity(model.products(), List.copyOf(pairs));
    }

    /** The products that overlap, directly or through others. */
    public List<List<String>> groups() {
        Map<String, Set<String>> groups = new HashMap<>();
        products.forEach(name -> groups.put(name, Set.of(name)));
        for (Pair pair : pairs.stream().filter(Pair::overlaps).toList()) {
            Set<String> joined = new HashSet<>(groups.getOrDefault(pair.first(), Set.of()));
            joined.addAll(groups.getOrDefault(pair.second(), Set.of()));
            joined.forEach(name -> groups.put(name, joined));
        }
        return products.stream()
                .map(name -> products.stream()
                        .filter(groups.getOrDefault(name, Set.of())::contains)
                        .toList())
                .filter(group -> group.size() > 1)
                .distinct()
                .toList();
    }

    /** What to do about the groups. */
    public String proposal() {
        List<List<String>> groups = groups();
        if (groups.isEmpty()) {
            return "No two products are often confused.";
        }
        if (groups.get(0).size() == products.size()) {
            return "All products overlap, so a hierarchy would not help yet. Try other steps or another classifier.";
        }
        return "These products overlap: "
                + groups.stream().map(group -> String.join(" + ", group)).collect(Collectors.joining("; "))
                + ". Give each group one name in this model, tell its members apart in a model of their own, and link the models in a hierarchy.";
    }

    public Tally table() {
        return new Tally(
                List.of("Pair", "Separation", "Confused", "Correlation"),
                pairs.stream()
                        .map(pair -> List.of(
                                pair.first() + " – " + pair.second(),
                                Numbers.figure(pair.separation()),
                                Decision.percent(pair.confused()),
                                String.format(Locale.ROOT, "%.5f", pair.correlation())))
                        .toList());
    }

    private static Pair pair(List<Product> products, List<List<Evidence>> evidence, int a, int b) {
        ToDoubleFunction<Evidence> score = each -> logOdds(each.probabilities()[a]) - logOdds(each.probabilities()[b]);
        double[] first = evidence.get(a).stream().mapToDouble(score).toArray();
        double[] second = evidence.get(b).stream().mapToDouble(score).toArray();
        double gap = Vectors.mean(first) - Vectors.mean(second);
        boolean checked = Math.min(products.get(a).samples(), products.get(b).samples()) > 1;
        long confused = evidence.get(a).stream()
                        .filter(each -> each.likeliest() == b)
                        .count()
                + evidence.get(b).stream().filter(each -> each.likeliest() == a).count();
        double[] one = Vectors.centred(products.get(a).shape().mean());
        double[] other = Vectors.centred(products.get(b).shape().mean());
        return new Pair(
                products.get(a).name(),
                products.get(b).name(),
                !checked
                        ? Double.NaN
                        : gap <= 0 ? 0 : gap / (2 * (Vectors.deviation(first) + Vectors.deviation(second))),
                (double) confused / (first.length + second.length),
                Vectors.dot(one, other) / (Vectors.norm(one) * Vectors.norm(other)));
    }

    private static double logOdds(double probability) {
        return Math.log(Math.max(LEAST, probability) / Math.max(LEAST, 1 - probability));
    }
}
