package org.specwright.ui;

import java.io.File;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.specwright.core.InputException;
import org.specwright.core.registry.SettingField;
import org.specwright.core.registry.SettingsType;
import org.specwright.core.settings.Setting;

/** A settings record that is kept for the user, whatever the project. */
public final class Preference<S extends Record> {
    /** What concerns the whole window. */
    public record General(
            @Setting(
                    label = "Open the last project at the start",
                    initial = "true",
                    help = "Otherwise Specwright starts with the welcome page.")
            boolean reopen,

            @Setting(
                    label = "Folder for projects",
                    help =
                            "Where new projects and the example go. If empty, the folder Specwright in your home folder.")
            String folder,

            @Setting(
                    label = "Digits in tables",
                    initial = "4",
                    min = 3,
                    max = 10,
                    help =
                            "Of computed values, from when a table is next filled. Copies and exports always have every digit.")
            int digits) {
        public General {
            if (!folder.isBlank() && !new File(folder.strip()).isAbsolute()) {
                throw new InputException("Give the full path of the folder for projects, or leave it empty.");
            }
        }
    }

    /** Which points have their sample's name beside them. */
    public enum Labelled {
        NONE,
        SELECTED,
        ALL
    }

    /** How plots look in the window. */
    public record Plots(
            @Setting(
                    label = "Size of points",
                    unit = "%",
                    initial = "100",
                    min = 50,
                    max = 250,
                    help = "Against their usual size.")
            int points,

            @Setting(label = "Label points", initial = "none", help = "Each plot's menu can choose otherwise.")
            Labelled labels,

            @Setting(label = "Draw grid lines", initial = "true", help = "Reports and exports always have them.")
            boolean grid) {}

    public static final Preference<General> GENERAL = new Preference<>("general", General.class);
    public static final Preference<Plots> PLOTS = new Preference<>("plots", Plots.class);

    private final String name;
    private final Class<S> type;
    private final Listeners listeners = new Listeners();
    private volatile S value;

    private Preference(String name, Class<S> type) {
        this.name = name;
        this.type = type;
        value = stored();
    }

    public Class<S> type() {
        return type;
    }

    /** Any thread may ask. */
    public S get() {
        return value;
    }

    public S initial() {
        return type.cast(SettingsType.ofRecord(type).create(Map.of()));
    }

    public void set(S chosen) {
        value = chosen;
        Preferences node = node(name);
        SettingsType.textOf(chosen).forEach(node::put);
        flush(node);
        listeners.fire();
    }

    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** For other things that the window remembers. */
    public static Preferences node(String name) {
        return InstanceScope.INSTANCE.getNode("org.specwright.ui").node(name);
    }

    public static void flush(Preferences node) {
        try {
            node.flush();
        } catch (BackingStoreException e) {
            Dialogs.log(e);
        }
    }

    private S stored() {
        SettingsType settings = SettingsType.ofRecord(type);
        try {
            return type.cast(settings.create(settings.fields().stream()
                    .collect(Collectors.toMap(
                            SettingField::key,
                            field -> node(name).get(field.key(), field.about().initial())))));
        } catch (InputException ofALaterRelease) {
            return initial();
        }
    }
}
