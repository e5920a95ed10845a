package org.specwright.instrument;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.spi.State;
import org.specwright.plot.Plot;

/**
 * What a step found.
 *
 * @param plot made of lines only
 * @param state what later steps and samples compute with
 * @param remarks what helps to understand the figures
 */
public record CheckOutcome(List<CheckFigure> figures, Plot plot, State state, List<String> remarks) {
    public CheckOutcome {
        figures = List.copyOf(figures);
        remarks = List.copyOf(remarks);
        if (figures.isEmpty()) {
            throw new IllegalArgumentException("A step without figures could not fail");
        }
    }

    CheckOutcome(List<CheckFigure> figures, Plot plot) {
        this(figures, plot, State.EMPTY, List.of());
    }

    public boolean passed() {
        return figures.stream().allMatch(CheckFigure::passed);
    }

    /** The figure that uses most of its tolerance. */
    public CheckFigure worst() {
        return Collections.max(figures, Comparator.comparingDouble(CheckFigure::share));
    }

    CheckOutcome with(State kept) {
        return new CheckOutcome(figures, plot, kept, remarks);
    }

    CheckOutcome with(List<String> more) {
        return new CheckOutcome(
                figures,
                plot,
                state,
                Stream.concat(remarks.stream(), more.stream()).toList());
    }
}
