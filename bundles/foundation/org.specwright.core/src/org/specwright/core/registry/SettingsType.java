package org.specwright.core.registry;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.spi.Contribution;

/** A settings record seen from outside: its fields, and how to make one from text. */
public final class SettingsType {
    private final Constructor<? extends Record> constructor;
    private final List<SettingField> fields;
    private final List<SettingField> added;

    /** Always the same list, by which a form knows that it need not be made anew. */
    private final List<SettingField> all;

    private SettingsType(SettingsType own, List<SettingField> added) {
        constructor = own.constructor;
        fields = own.fields;
        this.added = added;
        all = Stream.concat(fields.stream(), added.stream()).toList();
    }

    private SettingsType(Class<? extends Record> type) throws NoSuchMethodException {
        fields = Arrays.stream(type.getRecordComponents()).map(SettingField::of).toList();
        added = List.of();
        all = fields;
        constructor =
                type.getConstructor(fields.stream().map(SettingField::type).toArray(Class<?>[]::new));
    }

    /** The record that a contribution's class gives as the type argument of its extension interface. */
    static SettingsType of(Class<?> contribution) throws NoSuchMethodException {
        return new SettingsType(recordArgument(contribution)
                .orElseThrow(() -> new IllegalArgumentException("its class names no settings record")));
    }

    /** For settings that belong to no contribution. */
    public static SettingsType ofRecord(Class<? extends Record> type) {
        try {
            return new SettingsType(type);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " must be public", e);
        }
    }

    /** With the other's fields too, where their keys are free. They are checked and spelt, but are no part of the record. */
    SettingsType plus(SettingsType other) {
        return new SettingsType(
                this,
                other.fields.stream()
                        .filter(field ->
                                fields.stream().noneMatch(own -> own.key().equals(field.key())))
                        .toList());
    }

    boolean isAdded(String key) {
        return added.stream().anyMatch(field -> field.key().equals(key));
    }

    public List<SettingField> fields() {
        return all;
    }

    /** Every setting in its one spelling, initial values included, so that a stored call never depends on them. */
    Map<String, String> complete(Map<String, String> given) {
        List<String> keys = fields().stream().map(SettingField::key).toList();
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException("There is no setting \"" + key + "\". "
                        + (keys.isEmpty() ? "It takes none." : "The settings are: " + String.join(", ", keys) + "."));
            }
        }
        Map<String, String> complete = new LinkedHashMap<>();
        for (SettingField field : fields) {
            String text = SettingField.format(value(field, given));
            if (!text.isEmpty() || !field.about().initial().isEmpty()) {
                complete.put(field.key(), text);
            }
        }
        // Left at its initial value, an added setting is not stored, so a release that lacks it still reads the call.
        for (SettingField field : added) {
            String text = SettingField.format(value(field, given));
            if (!text.equals(field.about().initial())) {
                complete.put(field.key(), text);
            }
        }
        return complete;
    }

    public Record create(Map<String, String> given) {
        try {
            return constructor.newInstance(
                    fields.stream().map(field -> value(field, given)).toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("its settings record must be public", e);
        }
    }

    /** The values of a settings record as they are typed, by their keys. */
    public static Map<String, String> textOf(Record settings) {
        Map<String, String> text = new LinkedHashMap<>();
        for (RecordComponent component : settings.getClass().getRecordComponents()) {
            try {
                text.put(
                        SettingField.of(component).key(),
                        SettingField.format(component.getAccessor().invoke(settings)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(settings.getClass() + " must be public", e);
            }
        }
        return text;
    }

    private static Object value(SettingField field, Map<String, String> given) {
        return field.parse(given.getOrDefault(field.key(), field.about().initial()));
    }

    private static Optional<Class<? extends Record>> recordArgument(@Nullable Type type) {
        if (type instanceof ParameterizedType generic
                && generic.getRawType() instanceof Class<?> raw
                && Contribution.class.isAssignableFrom(raw)) {
            for (Type argument : generic.getActualTypeArguments()) {
                if (argument instanceof Class<?> candidate && candidate.isRecord()) {
                    return Optional.of(candidate.asSubclass(Record.class));
                }
            }
            return recordArgument(raw);
        }
        if (type instanceof Class<?> plain) {
            for (Type parent : plain.getGenericInterfaces()) {
                Optional<Class<? extends Record>> found = recordArgument(parent);
                if (found.isPresent()) {
                    return found;
                }
            }
            return recordArgument(plain.getGenericSuperclass());
        }
        return Optional.empty();
    }
}
