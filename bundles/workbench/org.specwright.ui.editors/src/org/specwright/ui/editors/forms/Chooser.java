package org.specwright.ui.editors.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;

/** One contribution of an extension point, from a drop-down list, with the form of its settings under it. */
public final class Chooser extends Composite {
    private static final String NONE = "";

    private final ExtensionPoint<?> point;
    private final List<String> ids = new ArrayList<>();
    private final ChoiceField<String> choice;
    private final SettingsForm form;

    /** The settings last seen for each contribution, so that trying another and coming back loses nothing. */
    private final Map<String, Call> remembered = new HashMap<>();

    public Chooser(Composite parent, String label, ExtensionPoint<?> point, Consumer<Call> listener) {
        this(parent, label, point, "", call -> call.ifPresent(listener));
    }

    /** A chooser whose first entry, named {@code none}, stands for no contribution. */
    public Chooser(
            Composite parent, String label, ExtensionPoint<?> point, String none, Consumer<Optional<Call>> listener) {
        super(parent, SWT.NONE);
        this.point = point;
        Forms.stack(this);
        if (!none.isEmpty()) {
            ids.add(NONE);
        }
        Registry.all(point).forEach(extension -> ids.add(extension.id()));
        Consumer<Optional<Call>> report = call -> {
            set(call);
            listener.accept(call);
        };
        choice = new ChoiceField<>(
                this,
                label,
                id -> id.equals(NONE) ? none : Contributions.name(point, id),
                id -> report.accept(
                        id.equals(NONE) ? Optional.empty() : Optional.of(remembered.getOrDefault(id, Call.of(id)))));
        form = new SettingsForm(this, call -> report.accept(Optional.of(call)));
    }

    public void set(Call call) {
        remembered.put(call.id(), call);
        choice.set(ids, call.id());
        choice.setHelp(Contributions.help(point, call.id()));
        form.set(point, call);
    }

    public void set(Optional<Call> call) {
        call.ifPresentOrElse(this::set, () -> {
            choice.set(ids, NONE);
            choice.setHelp("");
            form.clear();
        });
    }

    /** The name of what is chosen. */
    public String text() {
        return choice.text();
    }

    /** Says why the choice could not be carried out; empty text takes that back. */
    public void refuse(String reason) {
        choice.setError(reason);
    }

    public SettingsForm form() {
        return form;
    }
}
