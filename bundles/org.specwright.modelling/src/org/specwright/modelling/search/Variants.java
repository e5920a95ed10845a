package org.specwright.modelling.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.settings.Ranges;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.text.Words;

/**
 * The pretreatments that the installed steps offer to the search, by the variants in their {@code plugin.xml}.
 *
 * @param chains every combination, with the empty one first. Those that start alike follow one another.
 * @param scalings the steps that may follow the ranges
 */
record Variants(List<Pretreatment> chains, List<Call> scalings) {
    private static final String ELEMENT = "variant";

    /** A recipe takes at most one step from each, in this order. */
    private enum Stage {
        SIGNAL,
        FILTER,
        SCATTER,
        BASELINE,
        SCALING
    }

    static boolean areDeclaredFor(Call step) {
        return !declaredFor(step).isEmpty();
    }

    static boolean isScaling(Call step) {
        return declaredFor(step).stream()
                .anyMatch(variant -> Words.of(Stage.SCALING).equals(variant.get("stage")));
    }

    static Variants of(Spectra spectra, Notes notes) {
        Map<Stage, List<Call>> offered = new EnumMap<>(Stage.class);
        for (Extension<Preprocessor<Record>> step : Registry.all(ExtensionPoint.PREPROCESSORS)) {
            for (Map<String, String> variant : step.children(ELEMENT)) {
                try {
                    Stage stage = stageOf(variant);
                    Call call = Call.parse(step.id() + "(" + variant.getOrDefault("settings", "") + ")");
                    Registry.configure(ExtensionPoint.PREPROCESSORS, call);
                    if (suits(variant, stage, spectra)) {
                        offered.computeIfAbsent(stage, key -> new ArrayList<>()).add(call);
                    }
                } catch (InputException | PluginException e) {
                    notes.add(step + " has a variant that the search cannot use. " + e.getMessage());
                }
            }
        }
        List<Call> scalings = offered.getOrDefault(Stage.SCALING, List.of());
        offered.remove(Stage.SCALING);
        List<List<Call>> chains = List.of(List.of());
        for (List<Call> calls : offered.values()) {
            chains = chains.stream()
                    .flatMap(chain ->
                            Stream.concat(Stream.of(chain), calls.stream().map(call -> followedBy(chain, call))))
                    .toList();
        }
        return new Variants(chains.stream().map(Pretreatment::unscaled).toList(), scalings);
    }

    /** The step with its open settings of ranges filled in, so that what a recipe drops cannot spoil what it keeps. */
    static Call within(Call step, Ranges kept) {
        Call narrowed = step;
        for (SettingField field :
                Registry.get(ExtensionPoint.PREPROCESSORS, step.id()).settings()) {
            if (field.kind() == SettingField.Kind.RANGES && !step.arguments().containsKey(field.key())) {
                narrowed = narrowed.with(field.key(), kept.toString());
            }
        }
        return narrowed;
    }

    private static List<Map<String, String>> declaredFor(Call step) {
        return Registry.get(ExtensionPoint.PREPROCESSORS, step.id()).children(ELEMENT);
    }

    private static List<Call> followedBy(List<Call> chain, Call last) {
        return Stream.concat(chain.stream(), Stream.of(last)).toList();
    }

    private static Stage stageOf(Map<String, String> variant) {
        return Arrays.stream(Stage.values())
                .filter(stage -> Words.of(stage).equals(variant.get("stage")))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("Its stage must be signal, filter, scatter, baseline or scaling."));
    }

    private static boolean suits(Map<String, String> variant, Stage stage, Spectra spectra) {
        String signals = variant.getOrDefault("signals", "").strip();
        // Named variables have no neighbours to smooth over and no common scale.
        return (stage == Stage.SIGNAL
                        || stage == Stage.SCALING
                        || spectra.axis().names().isEmpty())
                && (signals.isEmpty() || List.of(signals.split("\\s+")).contains(Words.of(spectra.signal())));
    }
}
