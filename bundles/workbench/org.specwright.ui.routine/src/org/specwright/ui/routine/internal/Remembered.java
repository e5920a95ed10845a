package org.specwright.ui.routine.internal;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.project.Project;
import org.specwright.ui.editors.forms.TextField;

/** The choices of the last run. They stay on this computer, so a copied project cannot name a program to run. */
final class Remembered {
    private final Preferences node;

    Remembered(Project project) {
        node = InstanceScope.INSTANCE
                .getNode("org.specwright.ui.routine")
                .node(Checksums.of(project.folder().toString().getBytes(StandardCharsets.UTF_8)));
    }

    String get(String key, String usual) {
        return node.get(key, usual);
    }

    boolean is(String key) {
        return node.getBoolean(key, false);
    }

    void put(String key, Object value) {
        node.put(key, value.toString());
    }

    /** A text field that starts as it was left. */
    TextField<String> field(Composite parent, String label, String key, String usual, Consumer<String> check) {
        TextField<String> field = TextField.plain(parent, label, typed -> {
            check.accept(typed);
            put(key, typed);
        });
        field.set(get(key, usual));
        return field;
    }

    void save() {
        try {
            node.flush();
        } catch (BackingStoreException e) {
            throw new InputException("Cannot save the choices of this run: " + e.getMessage(), e);
        }
    }
}
