package org.specwright.core.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;

/** Calls and notes in a chemist's words, without ids or brackets of settings. */
public final class Wording {
    private static final Pattern ABBREVIATED = Pattern.compile(".*\\((\\p{Lu}[\\p{Lu}\\d-]+|fSPA|iPLS)\\)");
    private static final Pattern EXPLANATION = Pattern.compile(" \\([^(]*\\)$");

    private Wording() {}

    /** Such as "Savitzky-Golay (window 21, derivative 1)": its first setting, and others where they are not the usual. */
    public static String of(ExtensionPoint<?> point, Call call) {
        try {
            Extension<?> extension = Registry.get(point, call.id());
            List<String> settings = new ArrayList<>();
            for (SettingField field : extension.settings()) {
                String value = call.arguments().getOrDefault(field.key(), "");
                boolean main = field == extension.settings().get(0)
                        && field.kind() != SettingField.Kind.FLAG
                        && !extension.isCommon(field.key());
                if (!value.isEmpty()
                        && !field.about().recipes()
                        && !field.about().perMember()
                        && (main || !value.equals(field.about().initial()))) {
                    settings.add(of(field, value));
                }
            }
            return shortName(extension) + (settings.isEmpty() ? "" : " (" + String.join(", ", settings) + ")");
        } catch (InputException | PluginException notInstalled) {
            return call.id();
        }
    }

    /** With commas between them; empty for none. */
    public static String of(ExtensionPoint<?> point, List<Call> calls) {
        return calls.stream().map(call -> of(point, call)).collect(Collectors.joining(", "));
    }

    /** Such as "window 21". */
    public static String of(SettingField field, String value) {
        String label = field.about().label();
        String lower = label.length() > 1 && Character.isLowerCase(label.charAt(1))
                ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                : label;
        return switch (field.kind()) {
            case FLAG -> lower + (value.equals("true") ? "" : ": no");
            case CHOICE -> lower + ": " + field.labelOf(value);
            case RANGES -> value.replace("..", "–").replace(";", ", ");
            default -> lower + " " + value;
        };
    }

    /** With the name of a step or a method wherever its id is the place. */
    public static String text(Note note) {
        return new Note(
                        note.kind(),
                        note.severity(),
                        note.places().stream().map(Wording::place).toList(),
                        note.sentences(),
                        note.remedy())
                .text();
    }

    public static List<String> texts(Collection<Note> notes) {
        return notes.stream().map(Wording::text).toList();
    }

    private static String place(String place) {
        String id = place.replaceFirst("\\(.*\\)$", "");
        return ExtensionPoint.ALL.stream()
                .filter(point -> point != ExtensionPoint.READERS && point != ExtensionPoint.WRITERS)
                .<Extension<?>>flatMap(point -> Registry.all(point).stream())
                .filter(extension -> extension.id().equals(id))
                .map(Wording::shortName)
                .findFirst()
                .orElse(place);
    }

    private static String shortName(Extension<?> extension) {
        return EXPLANATION
                .matcher(ABBREVIATED.matcher(extension.name()).replaceFirst("$1"))
                .replaceFirst("");
    }
}
