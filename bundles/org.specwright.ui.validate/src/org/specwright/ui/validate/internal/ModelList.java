package org.specwright.ui.validate.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.modelling.Purpose;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.CurrentModel;

/** A check box for each of the project's other models of the same property. */
final class ModelList {
    private final Item own;
    private final Composite boxes;
    private final Remark hint;
    private final Runnable listener;
    private final Set<Item> checked = new LinkedHashSet<>();
    private Map<Item, String> listed = Map.of();

    ModelList(Composite parent, Item own, Runnable listener) {
        this.own = own;
        this.listener = listener;
        boxes = Forms.column(parent);
        hint = new Remark(parent, Tone.QUIET);
    }

    /** Brings the list up to date, and returns those that are checked. */
    List<Item> refresh() {
        Optional<String> property = propertyOf(own);
        Map<Item, String> others = new LinkedHashMap<>();
        Stream.of(Kind.MODEL, Kind.PUBLISHED)
                .flatMap(kind -> own.project().items(kind).stream())
                .filter(item -> !item.equals(own)
                        && property.isPresent()
                        && property.equals(propertyOf(item))
                        && OpenProject.get().purpose(item) == Purpose.QUANTIFICATION)
                .forEach(item -> others.put(item, item.name()));
        if (!others.equals(listed)) {
            listed = others;
            checked.retainAll(others.keySet());
            Arrays.stream(boxes.getChildren()).forEach(Control::dispose);
            others.forEach(this::addBox);
            Forms.changed(boxes);
        }
        Forms.reveal(boxes, !others.isEmpty());
        hint.set(
                others.isEmpty()
                        ? "No other model predicts this property. Make one with Model > Duplicate Model."
                        : "");
        return List.copyOf(checked);
    }

    private void addBox(Item item, String name) {
        FlagField box = new FlagField(boxes, name, on -> {
            if (on) {
                checked.add(item);
            } else {
                checked.remove(item);
            }
            listener.run();
        });
        box.set(checked.contains(item));
        box.requestLayout();
    }

    /** Absent for a model whose file is damaged, which says so when it is opened. */
    private static Optional<String> propertyOf(Item model) {
        try {
            return Optional.of(
                    CurrentModel.plan(model).recipe().property().strip().toLowerCase(Locale.ROOT));
        } catch (InputException | PluginException unreadable) {
            return Optional.empty();
        }
    }
}
