package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Evidence;

/** What each product is taken for by the model built without it. That shows what to expect of a product that the model has never seen. */
public record Strangers(List<LeftOut> products, List<String> notes) {
    /** Each costs a fit. */
    private static final int MOST = 30;

    /**
     * @param named the share of its spectra that get a product's name
     * @param takenFor the commonest such name, or else the product that is most often the likeliest
     */
    public record LeftOut(String product, int spectra, double named, String takenFor) {}

    /** The settings stay as the full model found them. With many products, those that lie closest to another are tried. */
    public static Strangers of(ClassCalibration calibration, Progress progress) {
        ClassModel model = calibration.model();
        if (model.products().size() < 3) {
            return new Strangers(
                    List.of(),
                    List.of(
                            "With two products, none can be left out to see how strangers fare. Validate on other materials."));
        }
        List<String> tried = Selectivity.of(calibration).pairs().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .limit(MOST)
                .toList();
        List<String> notes = new ArrayList<>();
        if (tried.size() < model.products().size()) {
            notes.add("Only the " + MOST + " products that lie closest to another were left out.");
        }
        Plan settled = model.plan().with(model.plan().recipe().withMethod(model.settledMethod()));
        List<LeftOut> found = new ArrayList<>();
        for (String product : tried) {
            progress.report("Leaving each product out", (double) tried.indexOf(product) / tried.size());
            int[] rows = calibration.crossValidation().of(product).samples().stream()
                    .mapToInt(JudgedSample::row)
                    .toArray();
            try {
                found.add(leftOut(
                        product,
                        rows,
                        ClassCalibration.run(
                                calibration.data(),
                                settled.withRole(rows, Role.NEGATIVE),
                                model.provenance().origin(),
                                progress::isCancelled)));
            } catch (InputException unfit) {
                notes.add("There is no model without " + product + ": " + unfit.getMessage());
            }
        }
        found.sort(Comparator.comparingDouble(each -> -each.named()));
        return new Strangers(List.copyOf(found), List.copyOf(notes));
    }

    /** The mean over the products; NaN without any. */
    public double named() {
        return products.stream().mapToDouble(LeftOut::named).average().orElse(Double.NaN);
    }

    public String summary() {
        Stream<String> mean = Stream.of(
                        "A product that is left out of training is named as another in " + Decision.percent(named())
                                + " of cases. Calibrate every close relative that may arrive as a product of its own.")
                .filter(any -> !products.isEmpty());
        return Stream.concat(mean, notes.stream()).collect(Collectors.joining(" "));
    }

    public Tally table() {
        return new Tally(
                List.of("Left out", "Spectra", "Named wrongly", "Most like"),
                products.stream()
                        .map(each -> List.of(
                                each.product(),
                                String.valueOf(each.spectra()),
                                Decision.percent(each.named()),
                                each.takenFor()))
                        .toList());
    }

    private static LeftOut leftOut(String product, int[] rows, ClassCalibration without) {
        List<Evidence> evidence =
                Arrays.stream(rows).mapToObj(without.evidence()::get).toList();
        List<String> names = evidence.stream()
                .map(each -> without.model().decide(each).product())
                .filter(name -> !name.isEmpty())
                .toList();
        List<String> likeliest = names.isEmpty()
                ? evidence.stream()
                        .map(each -> without.model().products().get(each.likeliest()))
                        .toList()
                : names;
        return new LeftOut(
                product,
                rows.length,
                (double) names.size() / rows.length,
                Collections.max(
                        new TreeSet<>(likeliest),
                        Comparator.comparingInt(name -> Collections.frequency(likeliest, name))));
    }
}
