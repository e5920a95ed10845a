package org.specwright.model.figures;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.learning.Tuning;
import org.specwright.core.pipeline.CandidateChoice;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.store.Document;

/**
 * The setting whose values a calibration compared: the number of components, or whatever a method tunes in its place.
 *
 * @param key its name in a call; empty if the method tunes nothing
 * @param values those that were compared, from the simplest equation on
 * @param suggested the value that the errors suggest
 */
public record TunedSetting(String key, String label, double[] values, double chosen, OptionalDouble suggested) {
    private static final String COMPONENTS = "components";

    public static TunedSetting of(InstalledMethod method, CandidateChoice choice) {
        Tuning tuning = method.tuning();
        int compared = Math.max(choice.index() + 1, Math.max(choice.secv().length, choice.sep().length));
        return new TunedSetting(
                tuning.setting(),
                method.tuningLabel(),
                IntStream.range(0, compared).mapToDouble(tuning::value).toArray(),
                tuning.value(choice.index()),
                choice.suggested().stream().mapToDouble(tuning::value).findFirst());
    }

    /** Components have keys of their own among a model's figures. */
    static TunedSetting of(Document figures) {
        if (!figures.has("tuning")) {
            int chosen = figures.integer(COMPONENTS);
            int compared = figures.numbers("secvByComponents").length;
            return new TunedSetting(
                    COMPONENTS,
                    "Components",
                    IntStream.rangeClosed(1, compared).asDoubleStream().toArray(),
                    chosen,
                    figures.optionalNumber("suggested"));
        }
        Document own = figures.child("tuning");
        return new TunedSetting(
                own.text("setting"),
                own.text("label"),
                own.numbers("values"),
                own.number("chosen"),
                own.optionalNumber("suggested"));
    }

    void addTo(Document figures) {
        Document own = countsComponents()
                ? figures
                : new Document()
                        .put("setting", key)
                        .put("label", label)
                        .put("values", values)
                        .put("chosen", chosen);
        suggested.ifPresent(value -> own.put("suggested", value));
        if (own != figures) {
            figures.put("tuning", own);
        }
    }

    public boolean countsComponents() {
        return key.equals(COMPONENTS);
    }

    /** Whether something other than components was tuned. */
    public boolean hasOwnName() {
        return !key.isEmpty() && !countsComponents();
    }

    public boolean isAsSuggested() {
        return suggested.equals(OptionalDouble.of(chosen));
    }

    /** The place of a value among those compared, from 1. */
    public int placeOf(double value) {
        return 1
                + IntStream.range(0, values.length)
                        .filter(i -> values[i] == value)
                        .findFirst()
                        .orElse(-1);
    }

    /** "4 components", or "penalty 0.01". */
    public String phrase(double value) {
        return CandidateChoice.phrase(countsComponents(), label, value);
    }
}
