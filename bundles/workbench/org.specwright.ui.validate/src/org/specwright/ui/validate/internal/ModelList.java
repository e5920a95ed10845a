package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;

/** A check box for each of the project's other models of the same property. */
final class ModelList {
    private final ValidationPart editor;
    private final Composite column;
    private final Remark hint;
    private final Map<Item, FlagField> boxes = new HashMap<>();
    private Map<Item, String> listed = Map.of();

    ModelList(Composite parent, ValidationPart editor) {
        this.editor = editor;
        column = Forms.column(parent);
        hint = new Remark(parent, Tone.QUIET);
    }

    /** Those of the chosen models that are not deleted, and still predict the same property. */
    static List<Item> chosen(Item own, ValidationChoices choices) {
        return comparable(own, choices.others().stream().distinct().flatMap(id -> own.project().find(id).stream()));
    }

    void show() {
        Item own = editor.item();
        Map<Item, String> others = new LinkedHashMap<>();
        comparable(own, Stream.of(Kind.MODEL, Kind.PUBLISHED).flatMap(kind -> own.project().items(kind).stream()))
                .forEach(item -> others.put(item, item.name()));
        if (!others.equals(listed)) {
            listed = others;
            boxes.values().forEach(Control::dispose);
            boxes.clear();
            others.forEach((item, name) -> boxes.put(item, new FlagField(column, name, on -> choose(item, on))));
            boxes.values().forEach(Control::requestLayout);
            Forms.changed(column);
        }
        boxes.forEach((item, box) -> box.set(editor.choices().others().contains(item.id())));
        Forms.reveal(column, !others.isEmpty());
        hint.set(
                others.isEmpty()
                        ? "No other model predicts this property. Make one with Model > Duplicate Model."
                        : "");
    }

    private void choose(Item other, boolean on) {
        List<String> ids = new ArrayList<>(editor.choices().others());
        ids.remove(other.id());
        if (on) {
            ids.add(other.id());
        }
        editor.edit((on ? "Compare with " : "Leave out ") + other.name(), choices -> choices.withOthers(ids));
    }

    private static List<Item> comparable(Item own, Stream<Item> items) {
        Optional<String> property = propertyOf(own);
        return items.filter(item -> !item.equals(own)
                        && property.isPresent()
                        && property.equals(propertyOf(item))
                        && OpenProject.get().purpose(item) == Purpose.QUANTIFICATION)
                .toList();
    }

    /** Absent for a model whose file is damaged, which says so when it is opened. */
    private static Optional<String> propertyOf(Item model) {
        try {
            return Optional.of(OpenProject.get()
                    .currentPlan(model)
                    .recipe()
                    .property()
                    .strip()
                    .toLowerCase(Locale.ROOT));
        } catch (InputException | PluginException unreadable) {
            return Optional.empty();
        }
    }
}
