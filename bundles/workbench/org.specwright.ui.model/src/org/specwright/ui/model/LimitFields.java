package org.specwright.ui.model;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.specwright.model.result.ResultLimits;
import org.specwright.ui.editors.forms.TextField;

/** The two form rows of a result's warning and action limits. */
public final class LimitFields {
    private final TextField<ResultLimits.Bounds> warning;
    private final TextField<ResultLimits.Bounds> action;

    /** @param listener is given the change to make to the limits in force */
    public LimitFields(Composite parent, Consumer<UnaryOperator<ResultLimits>> listener) {
        warning = bounds(
                parent, "Warning", bounds -> listener.accept(limits -> new ResultLimits(bounds, limits.action())));
        action = bounds(
                parent, "Action", bounds -> listener.accept(limits -> new ResultLimits(limits.warning(), bounds)));
    }

    public void set(ResultLimits limits) {
        warning.set(limits.warning());
        action.set(limits.action());
    }

    private static TextField<ResultLimits.Bounds> bounds(
            Composite parent, String kind, Consumer<ResultLimits.Bounds> listener) {
        TextField<ResultLimits.Bounds> field = new TextField<>(
                parent, kind + " limits", ResultLimits.Bounds::parse, ResultLimits.Bounds::toString, listener);
        field.setHint("low..high");
        field.setHelp("A result outside them is flagged. Write them like 190..210, 190.. or ..210.");
        return field;
    }
}
