package org.specwright.core.store;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/**
 * An ordered tree of named values that is stored as JSON. Asking for a value that is absent or of another type is an
 * {@link InputException}. A number that is not finite is written as null, and null reads as NaN.
 */
public final class Document {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public static Document parse(byte[] json) {
        return Json.read(json, name -> {
            throw new InputException("The array \"" + name + "\" is missing.");
        });
    }

    /** Indented JSON. A matrix can be stored in an {@link Archive} only. */
    public String toJson() {
        return new String(
                Json.write(this, matrix -> {
                    throw new IllegalStateException("A matrix needs an archive");
                }),
                StandardCharsets.UTF_8);
    }

    public Document put(String key, String text) {
        return set(key, text);
    }

    public Document put(String key, long whole) {
        return set(key, whole);
    }

    public Document put(String key, double number) {
        return set(key, number);
    }

    public Document put(String key, boolean flag) {
        return set(key, flag);
    }

    public Document put(String key, double[] numbers) {
        return set(key, Arrays.stream(numbers).boxed().toList());
    }

    public Document put(String key, Matrix matrix) {
        return set(key, matrix);
    }

    public Document put(String key, Document child) {
        return set(key, child);
    }

    public Document putTexts(String key, List<String> texts) {
        return set(key, List.copyOf(texts));
    }

    public Document putChildren(String key, List<Document> children) {
        return set(key, List.copyOf(children));
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public String text(String key) {
        return get(key, String.class);
    }

    public Optional<String> optionalText(String key) {
        return has(key) ? Optional.of(text(key)) : Optional.empty();
    }

    public int integer(String key) {
        double number = number(key);
        if (number != (int) number) {
            throw damaged(key);
        }
        return (int) number;
    }

    public double number(String key) {
        return get(key, Number.class).doubleValue();
    }

    public OptionalDouble optionalNumber(String key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public boolean flag(String key) {
        return get(key, Boolean.class);
    }

    /** The constant whose {@link Words#of word} is stored. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Words.constant(text(key), type).orElseThrow(() -> damaged(key));
    }

    public double[] numbers(String key) {
        return list(key, Number.class).stream().mapToDouble(Number::doubleValue).toArray();
    }

    public Matrix matrix(String key) {
        return get(key, Matrix.class);
    }

    public Document child(String key) {
        return get(key, Document.class);
    }

    public List<String> texts(String key) {
        return list(key, String.class);
    }

    public List<Document> children(String key) {
        return list(key, Document.class);
    }

    Map<String, Object> values() {
        return values;
    }

    private Document set(String key, Object value) {
        values.put(key, value);
        return this;
    }

    private <T> T get(String key, Class<T> type) {
        if (!type.isInstance(values.get(key))) {
            throw damaged(key);
        }
        return Objects.requireNonNull(type.cast(values.get(key)));
    }

    private <T> List<T> list(String key, Class<T> type) {
        if (values.get(key) instanceof List<?> items && items.stream().allMatch(type::isInstance)) {
            return items.stream()
                    .<T>map(item -> Objects.requireNonNull(type.cast(item)))
                    .toList();
        }
        throw damaged(key);
    }

    private static InputException damaged(String key) {
        return new InputException(
                "The file is damaged: its entry \"" + key + "\" is missing or wrong. Restore it from a copy.");
    }
}
