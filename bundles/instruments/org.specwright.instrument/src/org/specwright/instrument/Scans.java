package org.specwright.instrument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.instrument.spi.Scan;
import org.specwright.linalg.Vectors;

/** Scans made from scans. */
final class Scans {
    private Scans() {}

    /** Other values, with the temperature and the facts of {@code original}. */
    static Scan like(Scan original, Axis axis, double[] values, BitSet saturated) {
        Scan scan = Scan.of(axis, values).withSaturated(saturated);
        for (Map.Entry<String, String> fact : original.facts().entrySet()) {
            scan = scan.withFact(fact.getKey(), fact.getValue());
        }
        return original.temperature().isPresent()
                ? scan.withTemperature(original.temperature().getAsDouble())
                : scan;
    }

    /** The same points at ascending wavelengths, which is how standards and tolerances are given. */
    static Scan inNanometres(Scan scan) {
        Axis axis = scan.axis();
        if (axis.unit() == AxisUnit.NANOMETRE) {
            return scan;
        }
        if (axis.unit() == AxisUnit.NONE) {
            throw new InputException(
                    "The device does not say which wavelengths its points have, so it can give raw scans only. Enter them in the driver's settings.");
        }
        int[] order = IntStream.range(0, axis.size())
                .map(i -> axis.unit() == AxisUnit.WAVENUMBER ? axis.size() - 1 - i : i)
                .toArray();
        double[] wavelengths = Arrays.stream(order)
                .mapToDouble(i -> axis.unit().convert(axis.at(i), AxisUnit.NANOMETRE))
                .toArray();
        BitSet saturated = new BitSet();
        scan.saturated().stream().forEach(i -> saturated.set(order[i]));
        return like(scan, Axis.of(AxisUnit.NANOMETRE, wavelengths), Vectors.select(scan.values(), order), saturated);
    }
}
