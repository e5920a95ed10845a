package org.specwright.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/**
 * A form in which an installed method offers itself to the search, by a variant in its {@code plugin.xml}.
 *
 * @param recipes on how many of the best pretreatments it is tried
 * @param samples the fewest that it needs
 * @param screens whether it may choose the pretreatments for all
 */
record MethodVariant(Call call, int recipes, int samples, boolean screens) {
    private static final String ELEMENT = "variant";

    static List<MethodVariant> all(Notes notes) {
        return Registry.all(ExtensionPoint.REGRESSORS).stream()
                .flatMap(method -> of(method, notes).stream())
                .toList();
    }

    /** The method with what it leaves open taken from its first variant, which spares it tuning that on every recipe. */
    static Call quickened(Call method) {
        Map<String, String> settings = new LinkedHashMap<>();
        of(Registry.get(ExtensionPoint.REGRESSORS, method.id()), Notes.NONE).stream()
                .limit(1)
                .forEach(first -> settings.putAll(first.call().arguments()));
        settings.putAll(method.arguments());
        return new Call(method.id(), settings);
    }

    private static List<MethodVariant> of(Extension<?> method, Notes notes) {
        List<MethodVariant> variants = new ArrayList<>();
        for (Map<String, String> declared : method.children(ELEMENT)) {
            try {
                Call call = Call.parse(method.id() + "(" + declared.getOrDefault("settings", "") + ")");
                method.configure(call.arguments());
                variants.add(new MethodVariant(
                        call,
                        number(declared, "recipes", Integer.MAX_VALUE),
                        number(declared, "samples", 0),
                        Boolean.parseBoolean(declared.get("screens"))));
            } catch (InputException | PluginException e) {
                notes.add(method + " has a variant that the search cannot use. " + e.getMessage());
            }
        }
        return variants;
    }

    private static int number(Map<String, String> declared, String key, int usual) {
        String text = declared.getOrDefault(key, String.valueOf(usual)).strip();
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new InputException("\"" + key + "\" must be a whole number, not \"" + text + "\".", e);
        }
    }
}
