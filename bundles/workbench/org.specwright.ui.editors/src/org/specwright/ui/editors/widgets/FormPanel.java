package org.specwright.ui.editors.widgets;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.registry.SettingField;
import org.specwright.core.registry.SettingsType;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.SettingsForm;

/** The form of a public settings record, whose components carry {@code @Setting}. */
public final class FormPanel<S extends Record> extends Composite {
    private final Class<S> type;
    private final SettingsType fields;
    private final SettingsForm form;
    private Map<String, String> typed = Map.of();

    /** It starts with the initial values. The listener hears of each edit that gives valid settings. */
    public FormPanel(Composite parent, Class<S> type, Consumer<S> listener) {
        super(parent, SWT.NONE);
        this.type = type;
        fields = SettingsType.ofRecord(type);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(this);
        Forms.widenLabels(
                this,
                fields.fields().stream()
                                .filter(field -> field.kind() != SettingField.Kind.FLAG)
                                .mapToInt(field ->
                                        Math.min(24, field.about().label().length()))
                                .max()
                                .orElse(0)
                        + 1);
        form = new SettingsForm(this, call -> {
            typed = call.arguments();
            valid().ifPresent(listener);
        });
        form.set(fields.fields(), typed, fields::create);
    }

    /** Shows settings without telling the listener. */
    public void set(S settings) {
        typed = SettingsType.textOf(settings);
        form.set(fields.fields(), typed, fields::create);
    }

    /** With what is still being typed. An {@code InputException} says what has to be mended first. */
    public S get() {
        Forms.requireAccepted(this);
        return Objects.requireNonNull(type.cast(fields.create(typed)));
    }

    private Optional<S> valid() {
        try {
            return Optional.of(Objects.requireNonNull(type.cast(fields.create(typed))));
        } catch (InputException shownInTheForm) {
            return Optional.empty();
        }
    }
}
