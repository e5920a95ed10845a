package org.specwright.ui.editors.forms;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Numbers;

/** A number, typed with a comma or a point. An empty field is reported as no number; the listener may refuse that. */
public final class NumberField extends TextField<OptionalDouble> {
    public NumberField(Composite parent, String label, Consumer<OptionalDouble> listener) {
        super(parent, label, NumberField::parse, SettingField::format, listener);
    }

    /** A field that may not be left empty. */
    public static NumberField required(Composite parent, String label, Consumer<Double> listener) {
        return new NumberField(
                parent,
                label,
                number -> listener.accept(number.orElseThrow(() -> new InputException("Type a number."))));
    }

    public void set(double value) {
        set(OptionalDouble.of(value));
    }

    private static OptionalDouble parse(String text) {
        if (text.isBlank()) {
            return OptionalDouble.empty();
        }
        double value = Numbers.parseTyped(text);
        if (Double.isNaN(value)) {
            throw new InputException("\"" + text.strip() + "\" is not a number. Write it like 0.5 or 0,5.");
        }
        return OptionalDouble.of(value);
    }
}
