package org.specwright.core.spi;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.linalg.Matrix;

/** What a contribution learnt from data, as named arrays. It is immutable, and is stored in the model file. */
public record State(Map<String, Matrix> arrays) {
    public static final State EMPTY = new State(Map.of());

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
