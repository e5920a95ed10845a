package org.specwright.instrument.procedure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;

/** The reflectance of a photometric standard in percent: straight between the given wavelengths, level beyond. */
record Certificate(NavigableMap<Double, Double> percentByWavelength) {
    private static final double BRIGHTEST = 110;

    static Certificate parse(String text) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (String point : (text.contains(":") ? text : "1:" + text).split(";")) {
            double[] pair = Arrays.stream(point.split(":"))
                    .mapToDouble(Numbers::parseTyped)
                    .toArray();
            if (pair.length != 2
                    || !(pair[0] > 0 && pair[1] > 0 && pair[1] <= BRIGHTEST)
                    || points.put(pair[0], pair[1]) != null) {
                throw new InputException("\"" + text
                        + "\" is not a reflectance. Give percent, like 99, or a curve, like 1100:98.9; 2500:96.");
            }
        }
        return new Certificate(points);
    }

    double lowest() {
        return Collections.min(percentByWavelength.values());
    }

    double absorbance(double nanometres) {
        double at = Math.max(percentByWavelength.firstKey(), Math.min(percentByWavelength.lastKey(), nanometres));
        Map.Entry<Double, Double> below = Objects.requireNonNull(percentByWavelength.floorEntry(at));
        Map.Entry<Double, Double> above = Objects.requireNonNull(percentByWavelength.ceilingEntry(at));
        double span = above.getKey() - below.getKey();
        double share = span == 0 ? 0 : (at - below.getKey()) / span;
        return Math.log10(100 / (below.getValue() + share * (above.getValue() - below.getValue())));
    }
}
