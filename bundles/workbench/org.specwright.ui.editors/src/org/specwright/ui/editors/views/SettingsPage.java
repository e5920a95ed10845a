package org.specwright.ui.editors.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Preference;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.widgets.FormPanel;

/** A page of the preferences, whose form comes from a settings record. */
public abstract class SettingsPage<S extends Record> extends PreferencePage implements IWorkbenchPreferencePage {
    private final Preference<S> preference;
    private Optional<FormPanel<S>> shown = Optional.empty();

    SettingsPage(Preference<S> preference) {
        this.preference = preference;
    }

    /** Adds what is no part of the record. */
    abstract void addTo(FormPanel<S> panel);

    @Override
    public final void init(@Nullable IWorkbench workbench) {
        // The preference knows its own store.
    }

    @Override
    protected final Control createContents(@Nullable Composite parent) {
        FormPanel<S> form = new FormPanel<>(Objects.requireNonNull(parent), preference.type(), edited -> {});
        shown = Optional.of(form);
        form.set(preference.get());
        addTo(form);
        return form;
    }

    @Override
    public boolean performOk() {
        return shown.map(form -> Dialogs.attempt(getTitle(), () -> preference.set(form.get())))
                .orElse(true);
    }

    @Override
    protected final void performDefaults() {
        shown.ifPresent(form -> form.set(preference.initial()));
    }

    /** With the theme. */
    public static final class General extends SettingsPage<Preference.General> {
        private boolean dark = Theme.isDark();

        public General() {
            super(Preference.GENERAL);
        }

        @Override
        void addTo(FormPanel<Preference.General> panel) {
            new FlagField(panel, "Dark theme", on -> dark = on).set(dark);
        }

        @Override
        public boolean performOk() {
            Theme.setDark(dark);
            return super.performOk();
        }
    }

    /** How plots look. */
    public static final class Plots extends SettingsPage<Preference.Plots> {
        public Plots() {
            super(Preference.PLOTS);
        }

        @Override
        void addTo(FormPanel<Preference.Plots> panel) {
            new Remark(panel, Tone.QUIET).set("Choose which plots an editor shows with the switches above them.");
        }
    }
}
