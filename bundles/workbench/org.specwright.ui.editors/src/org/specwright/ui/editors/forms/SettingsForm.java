package org.specwright.ui.editors.forms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.settings.Setting;

/**
 * The form of any contribution's settings record. It reports the call whenever a field has a new, well-formed value.
 * Settings that do not go together are reported too, with the reason under the form, so that they can be mended in any
 * order.
 */
public final class SettingsForm extends Composite {
    private record Row(SettingField setting, Field field, Consumer<String> show) {}

    private final Consumer<Call> listener;
    private final Composite fields;
    private final Remark problem;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private List<SettingField> settings = List.of();
    private Consumer<Map<String, String>> checker = arguments -> {};
    private Call call = Call.of("");
    private AxisUnit axisUnit = AxisUnit.NONE;

    public SettingsForm(Composite parent, Consumer<Call> listener) {
        super(parent, SWT.NONE);
        this.listener = listener;
        Forms.stack(this);
        fields = Forms.column(this);
        problem = new Remark(this, Tone.ERROR);
        Forms.reveal(this, false);
    }

    /** Shows a call. The fields are made anew only if it names another contribution than the last. */
    public void set(ExtensionPoint<?> point, Call other) {
        try {
            set(Registry.get(point, other.id()), other.arguments());
        } catch (InputException | PluginException e) {
            clear();
            problem.set(String.valueOf(e.getMessage()));
            Forms.reveal(this, true);
        }
    }

    public void set(Extension<?> other, Map<String, String> arguments) {
        set(other.id(), other.settings(), arguments, other::configure);
    }

    /** Shows settings that belong to no contribution. {@code check} throws if they do not go together. */
    public void set(List<SettingField> shown, Map<String, String> values, Consumer<Map<String, String>> check) {
        set("", shown, values, check);
    }

    private void set(
            String id, List<SettingField> other, Map<String, String> arguments, Consumer<Map<String, String>> check) {
        checker = check;
        if (other != settings || !id.equals(call.id())) {
            clear();
            other.forEach(setting -> rows.put(setting.key(), row(setting)));
            settings = other;
            setAxisUnit(axisUnit);
            Forms.reveal(fields, !rows.isEmpty());
            Forms.changed(fields);
        }
        call = new Call(id, arguments);
        rows.forEach((key, row) -> row.show()
                .accept(arguments.getOrDefault(key, row.setting().about().initial())));
        check();
    }

    /** Shows nothing. */
    public void clear() {
        settings = List.of();
        rows.clear();
        Arrays.stream(fields.getChildren()).forEach(Control::dispose);
        problem.set("");
        Forms.reveal(fields, false);
        Forms.reveal(this, false);
    }

    /** The unit beside settings that are positions on the spectra's axis. */
    public void setAxisUnit(AxisUnit unit) {
        axisUnit = unit;
        for (Row row : rows.values()) {
            Setting about = row.setting().about();
            boolean onAxis = about.axisUnit() || row.setting().kind() == SettingField.Kind.RANGES;
            if (row.field() instanceof TextField<?> text) {
                text.setUnit(onAxis ? unit.symbol() : about.unit());
            }
        }
    }

    /** Takes a setting of the present contribution out of sight, for one that has a control of its own elsewhere. */
    public void hide(String key) {
        Optional.ofNullable(rows.get(key)).ifPresent(row -> Forms.reveal(row.field(), false));
    }

    /** Says what a setting comes to when it is left open, and which values the data offer for it. */
    public void suggest(String key, String found, List<String> choices) {
        Field field = rows.containsKey(key) ? rows.get(key).field() : null;
        if (field instanceof TextField<?> text) {
            text.setHint(found);
            text.offer(choices);
        } else if (field instanceof ChoiceField<?> choice) {
            SettingField setting = rows.get(key).setting();
            choice.rename(word -> setting.labelOf(word.toString())
                    + (word.equals(setting.about().initial()) && !found.isEmpty()
                            ? " (" + setting.labelOf(found) + ")"
                            : ""));
        }
    }

    private Row row(SettingField setting) {
        Setting about = setting.about();
        Row row = switch (setting.kind()) {
            case FLAG -> {
                FlagField flag = new FlagField(fields, about.label(), on -> edit(setting, on.toString()));
                yield new Row(
                        setting, flag, text -> flag.set(spelling(setting, text).equals("true")));
            }
            case CHOICE -> {
                ChoiceField<String> choice =
                        new ChoiceField<>(fields, about.label(), setting::labelOf, word -> edit(setting, word));
                yield new Row(setting, choice, text -> choice.set(setting.choices(), spelling(setting, text)));
            }
            case INTEGER, NUMBER, TEXT, RANGES, WIDTH -> typedRow(setting);
        };
        boolean typed = setting.kind() != SettingField.Kind.FLAG && setting.kind() != SettingField.Kind.CHOICE;
        row.field().setHelp((about.help() + (typed ? "\nTakes " + setting.expectation() + "." : "")).strip());
        return row;
    }

    private Row typedRow(SettingField setting) {
        TextField<String> field = new TextField<>(
                fields,
                setting.about().label(),
                text -> SettingField.format(setting.byLabel().parse(text)),
                text -> spelling(setting, text),
                text -> edit(setting, text));
        if (setting.kind() == SettingField.Kind.RANGES) {
            field.setHint("whole axis");
        } else if (setting.mayBeEmpty() && setting.kind() != SettingField.Kind.TEXT) {
            field.setHint(setting.about().whenEmpty());
        }
        return new Row(setting, field, field::set);
    }

    private void edit(SettingField setting, String text) {
        boolean open = text.isEmpty() && setting.about().initial().isEmpty();
        call = open ? call.without(setting.key()) : call.with(setting.key(), text);
        check();
        listener.accept(call);
    }

    private void check() {
        try {
            settings.forEach(setting -> setting.byLabel()
                    .parse(call.arguments()
                            .getOrDefault(setting.key(), setting.about().initial())));
            checker.accept(call.arguments());
            problem.set("");
        } catch (InputException e) {
            problem.set(e.note().sentences());
        } catch (PluginException e) {
            problem.set(String.valueOf(e.getMessage()));
        }
        Forms.reveal(this, !rows.isEmpty() || !problem.text().isEmpty());
    }

    /** The one spelling of a value. Text that is no value stays as it is, and {@link #check} says what is wrong. */
    private static String spelling(SettingField setting, String text) {
        try {
            return SettingField.format(setting.parse(text));
        } catch (InputException e) {
            return text;
        }
    }
}
