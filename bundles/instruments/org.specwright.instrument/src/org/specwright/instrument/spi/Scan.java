package org.specwright.instrument.spi;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.specwright.core.data.Axis;
import org.specwright.linalg.Vectors;

/** One spectrum as the device gives it. It is immutable. */
public final class Scan {
    private final Axis axis;
    private final double[] values;
    private final BitSet saturated;
    private final OptionalDouble temperature;
    private final Map<String, String> facts;

    private Scan(Axis axis, double[] values, BitSet saturated, OptionalDouble temperature, Map<String, String> facts) {
        this.axis = axis;
        this.values = values;
        this.saturated = saturated;
        this.temperature = temperature;
        this.facts = facts;
    }

    /** A finite value for each point of the device's own axis. */
    public static Scan of(Axis axis, double[] values) {
        if (values.length != axis.size() || !Vectors.isFinite(values)) {
            throw new IllegalArgumentException("A scan needs a finite value for each point of " + axis);
        }
        return new Scan(axis, values.clone(), new BitSet(), OptionalDouble.empty(), Map.of());
    }

    /** Flags points whose values no longer show that they were at full scale, as after a correction by the driver. */
    public Scan withSaturated(BitSet points) {
        return new Scan(axis, values, points.get(0, values.length), temperature, facts);
    }

    /** The temperature inside the instrument, in °C. */
    public Scan withTemperature(double celsius) {
        return new Scan(axis, values, saturated, OptionalDouble.of(celsius), facts);
    }

    /** Anything else worth keeping. It becomes a column beside a sample's spectrum. */
    public Scan withFact(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(facts);
        more.put(name, value);
        return new Scan(axis, values, saturated, temperature, Collections.unmodifiableMap(more));
    }

    public Axis axis() {
        return axis;
    }

    public double[] values() {
        return values.clone();
    }

    public BitSet saturated() {
        return saturated.get(0, values.length);
    }

    public OptionalDouble temperature() {
        return temperature;
    }

    public Map<String, String> facts() {
        return facts;
    }
}
