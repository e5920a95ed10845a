package org.specwright.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private record Variant(Call call, Stage stage, Optional<Stage> without) {
        boolean mayFollow(List<Variant> chain) {
            return chain.stream().noneMatch(earlier -> without.equals(Optional.of(earlier.stage())));
        }
    }

    static boolean areDeclaredFor(Call step) {
        return !declaredFor(step).isEmpty();
    }

    static boolean isScaling(Call step) {
        return declaredFor(step).stream()
                .anyMatch(variant -> Words.of(Stage.SCALING).equals(variant.get("stage")));
    }

    static Variants of(Spectra spectra, Notes notes) {
        Map<Stage, List<Variant>> offered = new EnumMap<>(Stage.class);
        for (Extension<Preprocessor<Record>> step : Registry.all(ExtensionPoint.PREPROCESSORS)) {
            for (Map<String, String> declared : step.children(ELEMENT)) {
                try {
                    Variant variant = new Variant(
                            Call.parse(step.id() + "(" + declared.getOrDefault("settings", "") + ")"),
                            stageNamed(declared.getOrDefault("stage", "")),
                            Optional.ofNullable(declared.get("without")).map(Variants::stageNamed));
                    Registry.configure(ExtensionPoint.PREPROCESSORS, variant.call());
                    if (suits(declared, variant.stage(), spectra)) {
                        offered.computeIfAbsent(variant.stage(), key -> new ArrayList<>())
                                .add(variant);
                    }
                } catch (InputException | PluginException e) {
                    notes.add(step + " has a variant that the search cannot use. " + e.getMessage());
                }
            }
        }
        List<Call> scalings = calls(offered.getOrDefault(Stage.SCALING, List.of()));
        offered.remove(Stage.SCALING);
        List<List<Variant>> chains = List.of(List.of());
        for (List<Variant> variants : offered.values()) {
            chains = chains.stream()
                    .flatMap(chain -> Stream.concat(
                            Stream.of(chain),
                            variants.stream()
                                    .filter(each -> each.mayFollow(chain))
                                    .map(each -> followedBy(chain, each))))
                    .toList();
        }
        return new Variants(
                chains.stream()
                        .map(chain -> Pretreatment.unscaled(calls(chain)))
                        .toList(),
                scalings);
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

    private static List<Variant> followedBy(List<Variant> chain, Variant last) {
        return Stream.concat(chain.stream(), Stream.of(last)).toList();
    }

    private static List<Call> calls(List<Variant> variants) {
        return variants.stream().map(Variant::call).toList();
    }

    private static Stage stageNamed(String name) {
        return Arrays.stream(Stage.values())
                .filter(stage -> Words.of(stage).equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("A stage must be signal, filter, scatter, baseline or scaling."));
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
