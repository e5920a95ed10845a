package org.specwright.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.standardisation.SampleChoice;
import org.specwright.standardisation.TransferMethod;

/**
 * With which spectra and by which method a model is moved to a second instrument.
 *
 * @param calibration the data that the model was built on
 * @param rule the split that suggests {@code count} samples to measure
 * @param method perhaps followed by a correction of the results; none for the best of all
 * @param further the same samples on still other instruments
 */
public record TransferChoices(
        String first,
        String second,
        String calibration,
        String rule,
        int count,
        List<Call> method,
        UsedSamples used,
        List<String> further)
        implements Choices {
    public static final ChoicesFile<TransferChoices> FILE =
            new ChoicesFile<>("transfer", 2, TransferChoices.class, TransferChoices::initial, TransferChoices::of);

    private static final int USUAL_COUNT = 15;

    public TransferChoices {
        method = List.copyOf(method);
        further = List.copyOf(further);
    }

    public TransferChoices withFirst(String source) {
        return new TransferChoices(source, second, calibration, rule, count, method, used, further);
    }

    public TransferChoices withSecond(String source) {
        return new TransferChoices(first, source, calibration, rule, count, method, used, further);
    }

    public TransferChoices withCalibration(String source) {
        return new TransferChoices(first, second, source, rule, count, method, used, further);
    }

    public TransferChoices withRule(String other) {
        return new TransferChoices(first, second, calibration, other, count, method, used, further);
    }

    public TransferChoices withCount(int other) {
        return new TransferChoices(first, second, calibration, rule, other, method, used, further);
    }

    public TransferChoices withMethod(List<Call> other) {
        return new TransferChoices(first, second, calibration, rule, count, other, used, further);
    }

    public TransferChoices withUsed(UsedSamples other) {
        return new TransferChoices(first, second, calibration, rule, count, method, other, further);
    }

    public TransferChoices withFurther(List<String> sources) {
        return new TransferChoices(first, second, calibration, rule, count, method, used, sources);
    }

    /** As the command {@code transfer} takes it. */
    public String methodText() {
        return method.isEmpty() ? TransferMethod.AUTO : Call.chainText(method);
    }

    @Override
    public Document store(Document document) {
        return document.put("first", first)
                .put("second", second)
                .put("calibration", calibration)
                .put("rule", rule)
                .put("count", count)
                .put("method", Call.chainText(method))
                .put("used", used.document())
                .putTexts("further", further);
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("First instrument", first);
        facts.put("Second instrument", second);
        facts.put("Further instruments", String.join(", ", further));
        facts.put("Calibration data", calibration);
        facts.put("Samples to measure", count + " by " + rule);
        facts.put("Samples used", used.words());
        facts.put("Method", methodText());
        return facts;
    }

    private static TransferChoices initial(Item model) {
        String ownData = model.dataSetBehind().map(Item::id).orElse("");
        return new TransferChoices(
                ownData, "", ownData, SampleChoice.USUAL, USUAL_COUNT, List.of(), UsedSamples.ALL, List.of());
    }

    private static TransferChoices of(Document stored) {
        return new TransferChoices(
                stored.text("first"),
                stored.text("second"),
                stored.text("calibration"),
                stored.text("rule"),
                stored.integer("count"),
                Call.parseChain(stored.text("method")),
                stored.integer("version") == 1 ? UsedSamples.ALL : UsedSamples.of(stored.child("used")),
                stored.has("further") ? stored.texts("further") : List.of());
    }
}
