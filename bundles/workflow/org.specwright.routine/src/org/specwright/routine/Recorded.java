package org.specwright.routine;

import java.util.List;
import java.util.stream.Collectors;
import org.specwright.core.data.Spectra;
import org.specwright.model.result.Verdict;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** A measurement that is in the journal, with the outcomes of all its models. */
public record Recorded(long number, Sample sample, Spectra spectrum, List<Line> lines) {
    /** The worst of its outcomes. */
    public Verdict verdict() {
        return result().verdict();
    }

    public SampleResult result() {
        return new SampleResult(lines);
    }

    public String headline() {
        return lines.stream().map(line -> line.outcome().headline()).distinct().collect(Collectors.joining("; "));
    }

    public Plot plot() {
        return new Plot(
                sample.name() + ", measurement " + number,
                Scale.of(spectrum.axis()),
                Scale.of(spectrum.signal().title()),
                List.of(Layer.Line.along(spectrum.axis(), "", spectrum.values().row(0), 0)));
    }
}
