package org.specwright.instrument;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.plot.Plot;
import org.specwright.core.spi.State;

/**
 * What a step found.
 *
 * @param plot made of lines only
 * @param state what later steps and samples compute with
 * @param remarks what helps to understand the figures
 */
public record Findings(List<Finding> figures, Plot plot, State state, List<String> remarks) {
    public Findings {
        figures = List.copyOf(figures);
        remarks = List.copyOf(remarks);
        if (figures.isEmpty()) {
            throw new IllegalArgumentException("A step without figures could not fail");
        }
    }

    Findings(List<Finding> figures, Plot plot) {
        this(figures, plot, State.EMPTY, List.of());
    }

    public boolean passed() {
        return figures.stream().allMatch(Finding::passed);
    }

    /** The figure that uses most of its tolerance. */
    public Finding worst() {
        return Collections.max(figures, Comparator.comparingDouble(Finding::share));
    }

    Findings with(State kept) {
        return new Findings(figures, plot, kept, remarks);
    }

    Findings with(List<String> more) {
        return new Findings(
                figures,
                plot,
                state,
                Stream.concat(remarks.stream(), more.stream()).toList());
    }
}
