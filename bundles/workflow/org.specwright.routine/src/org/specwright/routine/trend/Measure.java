package org.specwright.routine.trend;

import java.util.Map;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;

/** What a trend follows. */
public enum Measure {
    RESULT("Result"),
    T2("T²"),
    Q("Q"),
    NND("Nearest neighbour");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** NaN if the line has none. */
    double of(Line line) {
        Map<String, String> cells = line.outcome().cells();
        return this == RESULT
                ? line.outcome().number(Estimate::predicted)
                : Numbers.parse(cells.getOrDefault(
                        line.outcome().property() + "_" + Words.of(this), cells.getOrDefault(Words.of(this), "")));
    }

    /** Distances have a long upper tail, which their logarithms have not. */
    double evened(double value) {
        return this == RESULT ? value : Math.log(value);
    }
}
