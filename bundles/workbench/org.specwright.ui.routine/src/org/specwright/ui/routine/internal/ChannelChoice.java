package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.routine.Published;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.instrument.Controls;

/** For a cycle: the channels that each of the chosen models judges. */
final class ChannelChoice {
    private static final String USUAL = "1";

    private final Composite whole;
    private final Composite fields;
    private final Remembered remembered;

    ChannelChoice(Composite parent, Remembered remembered) {
        this.remembered = remembered;
        whole = Forms.column(parent);
        Controls.heading(whole, "Channels of each model");
        fields = Forms.column(whole);
    }

    void show(boolean shown) {
        Forms.reveal(whole, shown);
    }

    void list(List<Published> models) {
        Arrays.stream(fields.getChildren()).forEach(Control::dispose);
        models.forEach(model -> remembered
                .field(fields, model.version().name(), key(model), USUAL, ChannelChoice::numbers)
                .setHelp("The channels that it judges, such as 1, 3."));
        Forms.changed(fields);
    }

    Map<Integer, List<Published>> of(List<Published> models) {
        Map<Integer, List<Published>> all = new TreeMap<>();
        models.forEach(model -> numbers(remembered.get(key(model), USUAL))
                .forEach(channel ->
                        all.computeIfAbsent(channel, any -> new ArrayList<>()).add(model)));
        return all;
    }

    private static String key(Published model) {
        return "channels of " + model.version().name();
    }

    private static List<Integer> numbers(String text) {
        if (!text.strip().matches("[1-9]\\d{0,3}([,; ]+[1-9]\\d{0,3})*")) {
            throw new InputException("Give the numbers of the channels, such as 1, 3.");
        }
        return Arrays.stream(text.strip().split("[,; ]+"))
                .map(Integer::valueOf)
                .distinct()
                .toList();
    }
}
