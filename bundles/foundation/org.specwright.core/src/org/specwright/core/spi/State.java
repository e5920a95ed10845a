package org.specwright.core.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.linalg.Matrix;

/** What a contribution learnt from data, as named arrays. It is immutable, and is stored in the model file. */
public record State(Map<String, Matrix> arrays) {
    public static final State EMPTY = new State(Map.of());

    private static final int END_OF_TEXT = -1;

    public State {
        arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
    }

    public State with(String name, Matrix matrix) {
        Map<String, Matrix> more = new TreeMap<>(arrays);
        more.put(name, matrix);
        return new State(more);
    }

    /** Adds a copy of a vector, or a single number. */
    public State with(String name, double... vector) {
        return with(name, Matrix.ofRows(vector));
    }

    /** Adds texts, such as the names of samples. They are held as the numbers of their characters. */
    public State withTexts(String name, List<String> texts) {
        return with(
                name,
                texts.stream()
                        .flatMapToInt(text -> IntStream.concat(text.chars(), IntStream.of(END_OF_TEXT)))
                        .asDoubleStream()
                        .toArray());
    }

    public List<String> texts(String name) {
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (double character : matrix(name).backingArray()) {
            if (character == END_OF_TEXT) {
                texts.add(text.toString());
                text.setLength(0);
            } else {
                text.append((char) character);
            }
        }
        return List.copyOf(texts);
    }

    public Matrix matrix(String name) {
        if (!arrays.containsKey(name)) {
            throw new InputException("The stored values \"" + name + "\" are missing. Build the model again.");
        }
        return arrays.get(name);
    }

    public double[] vector(String name) {
        return matrix(name).backingArray().clone();
    }

    public double number(String name) {
        return matrix(name).get(0, 0);
    }
}
