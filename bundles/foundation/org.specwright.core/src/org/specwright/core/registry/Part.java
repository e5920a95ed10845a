package org.specwright.core.registry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;

/**
 * A fitted contribution as a model file holds it: by id and version, never by class.
 *
 * @param bundle the plug-in that supplied it, to be named if it is absent later
 * @param onto present for a transfer method among the steps: the axis that it first puts spectra on
 * @param seesLonePoints whether the step was fitted on an axis with lone points, and treats them as stretches
 */
public record Part(Call call, int version, String bundle, State state, Optional<Axis> onto, boolean seesLonePoints) {

    public Part(Call call, int version, String bundle, State state) {
        this(call, version, bundle, state, Optional.empty(), false);
    }

    public static Part ofTransfer(Configured<Transfer<Record>> method, State state, Axis onto) {
        return new Part(
                method.call(),
                method.extension().version(),
                method.extension().bundle(),
                state,
                Optional.of(onto),
                false);
    }

    public static Part of(Configured<?> configured, State state) {
        Extension<?> extension = configured.extension();
        return new Part(configured.call(), extension.version(), extension.bundle(), state);
    }

    public Part seeingLonePoints(boolean sees) {
        return new Part(call, version, bundle, state, onto, sees);
    }

    /** The installed contribution that can take this part up again. */
    public <T> Configured<T> resolve(ExtensionPoint<T> point) {
        String needs = "The model needs the " + point.noun() + " \"" + call.id() + "\" of the plug-in " + bundle;
        Extension<T> extension = Registry.installed(point).stream()
                .filter(each -> each.id().equals(call.id()) && isFromSameMaker(each.bundle()))
                .findFirst()
                .orElseThrow(() -> new InputException(needs + ", which is not installed."));
        if (extension.version() < version) {
            throw new InputException(needs + " in version " + version + ", but version " + extension.version()
                    + " is installed. Update the plug-in.");
        }
        Map<String, String> arguments = new LinkedHashMap<>(call.arguments());
        for (SettingField field : extension.settings()) {
            if (!field.about().before().isEmpty()) {
                arguments.putIfAbsent(field.key(), field.about().before());
            }
        }
        return extension.configure(arguments);
    }

    /** Another vendor's contribution of the same id computes something else. Ours may move between our bundles. */
    private boolean isFromSameMaker(String other) {
        return other.equals(bundle) || other.startsWith("org.specwright.") && bundle.startsWith("org.specwright.");
    }
}
