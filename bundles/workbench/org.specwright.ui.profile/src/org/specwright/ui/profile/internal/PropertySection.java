package org.specwright.ui.profile.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.formula.Formula;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.model.LimitFields;
import org.specwright.ui.parts.WorkingCopy;

/** The form of the property that is selected in the table. */
final class PropertySection {
    private final WorkingCopy<Profile> copy;
    private final Composite body;
    private final ChoiceField<String> which;
    private final TextField<String> expression;
    private final TextField<String> unit;
    private final TextField<String> decimals;
    private final LimitFields limits;
    private final LinkField recipe;
    private String selected = "";

    PropertySection(Composite column, WorkingCopy<Profile> copy, LinkedModels models, Runnable chosen) {
        this.copy = copy;
        body = new Section(column, "Property", true).body();
        which = new ChoiceField<>(body, "Property", name -> name, name -> {
            select(name);
            chosen.run();
        });
        recipe = new LinkField(body, "", () -> Dialogs.attempt("Open Model", () -> models.open(selected)));
        recipe.set("Edit its model");
        expression = TextField.plain(
                body,
                "Expression",
                typed -> edit(
                        "Change expression",
                        old -> new Property.Derived(new Formula(old.name(), typed), old.notation(), old.limits())));
        unit = TextField.plain(
                body,
                "Unit",
                typed -> edit("Change unit", old -> old.with(old.notation().withUnit(typed))));
        unit.offer(List.of("%", "g/kg", "mg/kg", "g/100 g"));
        decimals = TextField.plain(
                body,
                "Decimals",
                typed -> edit("Change decimals", old -> old.with(old.notation().withDecimals(typed))));
        decimals.setHint("four digits");
        decimals.setHelp("For the card, the certificate and a LIMS. Limits are applied before rounding.");
        limits = new LimitFields(body, change -> edit("Change limits", old -> old.with(change.apply(old.limits()))));
        Composite buttons = Forms.column(body);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
        Forms.button(buttons, "Up", "up", () -> move(-1));
        Forms.button(buttons, "Down", "down", () -> move(1));
        Forms.button(
                buttons,
                "Remove",
                "remove",
                () -> Dialogs.attempt(
                        "Remove",
                        () -> copy.edit("Remove " + selected, copy.get().without(selected))));
    }

    /** The place of the selected property. */
    int place() {
        return copy.get().quantities().indexOf(selected);
    }

    void select(String name) {
        // What is still being typed belongs to the property that was shown.
        Forms.commit(body);
        selected = name;
        show();
    }

    void show() {
        List<String> names = copy.get().quantities();
        selected = names.contains(selected) ? selected : names.get(0);
        Property property = copy.get().property(selected);
        which.set(names, selected);
        Forms.reveal(recipe, property instanceof Property.Measured);
        Forms.reveal(expression, property instanceof Property.Derived);
        expression.set(property instanceof Property.Derived own ? own.formula().expression() : "");
        unit.set(property.notation().unit());
        decimals.set(property.notation().decimalsText());
        limits.set(property.limits());
    }

    private void edit(String label, UnaryOperator<Property> change) {
        copy.edit(label, copy.get().changed(selected, change));
    }

    private void move(int step) {
        List<String> names = new ArrayList<>(copy.get().quantities());
        Collections.swap(names, place(), Math.max(0, Math.min(names.size() - 1, place() + step)));
        copy.edit("Move " + selected, copy.get().ordered(names));
    }
}
