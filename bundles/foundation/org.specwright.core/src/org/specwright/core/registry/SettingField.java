package org.specwright.core.registry;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/**
 * One component of a settings record: all that a form or a help page needs, and its conversion from and to text.
 *
 * @param key its name in a call
 */
public record SettingField(String key, Kind kind, Class<?> type, Setting about) {
    /** What a field holds. */
    public enum Kind {
        INTEGER,
        NUMBER,
        FLAG,
        TEXT,
        CHOICE,
        RANGES,
        WIDTH
    }

    private static final Map<Class<?>, Kind> KINDS = Map.of(
            int.class, Kind.INTEGER,
            OptionalInt.class, Kind.INTEGER,
            double.class, Kind.NUMBER,
            OptionalDouble.class, Kind.NUMBER,
            boolean.class, Kind.FLAG,
            String.class, Kind.TEXT,
            Ranges.class, Kind.RANGES,
            Width.class, Kind.WIDTH);

    static SettingField of(RecordComponent component) {
        Class<?> type = component.getType();
        if (!component.isAnnotationPresent(Setting.class) || !type.isEnum() && !KINDS.containsKey(type)) {
            throw new IllegalArgumentException("the setting " + component + " needs @Setting and a type that it lists");
        }
        String key =
                component.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        return new SettingField(
                key,
                KINDS.getOrDefault(type, Kind.CHOICE),
                type,
                Objects.requireNonNull(component.getAnnotation(Setting.class)));
    }

    /** Whether an empty field is a value. */
    public boolean mayBeEmpty() {
        return type == OptionalInt.class || type == OptionalDouble.class || kind == Kind.TEXT || kind == Kind.RANGES;
    }

    /** The words of a choice; empty for other kinds. */
    public List<String> choices() {
        return constants().map(Words::of).toList();
    }

    /** What may be typed, such as "a whole number from 1 to 50". */
    public String expectation() {
        return switch (kind) {
            case INTEGER -> "a whole number" + bounds();
            case NUMBER -> "a number" + bounds();
            case FLAG -> "true or false";
            case TEXT -> "text";
            case CHOICE -> "one of " + String.join(", ", choices());
            case RANGES -> "ranges like 1100..1650;1800..2200";
            case WIDTH -> "points like 21, or axis units like 7nm";
        };
    }

    /** The value that the text stands for; an {@link InputException} says what is wrong with it. */
    public Object parse(String text) {
        String bare = text.strip();
        if (bare.isEmpty() && !mayBeEmpty()) {
            throw new InputException("\"" + key + "\" needs a value: " + expectation() + ".");
        }
        return switch (kind) {
            case INTEGER, NUMBER -> number(bare);
            case FLAG -> flag(bare);
            case TEXT -> text;
            case CHOICE ->
                constants()
                        .filter(constant -> Words.of(constant).equalsIgnoreCase(bare))
                        .findFirst()
                        .orElseThrow(() -> refusal(bare));
            case RANGES -> named(() -> Ranges.parse(bare));
            case WIDTH -> named(() -> Width.parse(bare));
        };
    }

    /** What forms call one of the {@link #choices}. */
    public String labelOf(String choice) {
        int index = choices().indexOf(choice);
        return index >= 0 && index < about.choices().length
                ? about.choices()[index]
                : choice.replaceAll("(?<=\\p{L})-(?=\\p{L})", " ");
    }

    /** The same field, whose refusals name it as a form does. */
    public SettingField byLabel() {
        return new SettingField(about.label(), kind, type, about);
    }

    private Object named(Supplier<Object> parsing) {
        try {
            return parsing.get();
        } catch (InputException e) {
            throw e.in(key);
        }
    }

    /** The one spelling of a value that {@link #parse} gave. */
    public static String format(Object value) {
        if (value instanceof OptionalInt whole) {
            return whole.isPresent() ? Integer.toString(whole.getAsInt()) : "";
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Numbers.exact(number.getAsDouble()) : "";
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
    }

    private Object number(String text) {
        if (text.isEmpty()) {
            return kind == Kind.INTEGER ? OptionalInt.empty() : OptionalDouble.empty();
        }
        double value = Numbers.parseTyped(text);
        if (!(value >= about.min() && value <= about.max()) || kind == Kind.INTEGER && value != (int) value) {
            throw refusal(text);
        }
        if (kind == Kind.INTEGER) {
            return mayBeEmpty() ? OptionalInt.of((int) value) : Integer.valueOf((int) value);
        }
        return mayBeEmpty() ? OptionalDouble.of(value) : Double.valueOf(value);
    }

    private Boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw refusal(text);
        };
    }

    private Stream<Enum<?>> constants() {
        Object[] constants = type.getEnumConstants();
        return constants == null ? Stream.empty() : Arrays.stream(constants).map(constant -> (Enum<?>) constant);
    }

    private String bounds() {
        if (Double.isFinite(about.min())) {
            String from = " from " + Numbers.exact(about.min());
            return Double.isFinite(about.max()) ? from + " to " + Numbers.exact(about.max()) : from + " up";
        }
        return Double.isFinite(about.max()) ? " up to " + Numbers.exact(about.max()) : "";
    }

    private InputException refusal(String text) {
        return new InputException("\"" + key + "\" must be " + expectation() + ", not \"" + text + "\".");
    }
}
