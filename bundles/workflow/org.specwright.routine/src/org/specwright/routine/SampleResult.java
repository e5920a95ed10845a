package org.specwright.routine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.model.result.Verdict;

/** The lines of one measurement together: one or more. */
public record SampleResult(List<Line> lines) {
    public SampleResult {
        lines = List.copyOf(lines);
    }

    /** Joins the lines of each measurement, which must follow one another. They are read as the stream is. */
    public static Stream<SampleResult> of(Stream<Line> lines) {
        Iterator<Line> source = lines.iterator();
        List<Line> begun = new ArrayList<>();
        return Stream.generate(() -> next(source, begun))
                .takeWhile(own -> !own.isEmpty())
                .map(SampleResult::new);
    }

    public long number() {
        return lines.get(0).measurement();
    }

    public Sample sample() {
        return lines.get(0).sample();
    }

    /** The worst of its outcomes. */
    public Verdict verdict() {
        return Collections.max(outcomes().map(Outcome::verdict).toList());
    }

    public List<ModelVersion> models() {
        return outcomes().map(Outcome::model).distinct().toList();
    }

    public String modelNames() {
        return models().stream().map(ModelVersion::name).collect(Collectors.joining("; "));
    }

    /** Those that have a predicted property. */
    public List<Line> quantities() {
        return lines.stream()
                .filter(line -> line.outcome().estimate().isPresent())
                .toList();
    }

    /** What its models answer besides quantities, such as "Wheat" or "Passed". */
    public String decisions() {
        return joined(outcomes().map(Outcome::decision), "; ");
    }

    /** Why its models' verdicts are not good. */
    public String reasons() {
        return joined(outcomes().map(Outcome::reasons), " ");
    }

    private Stream<Outcome> outcomes() {
        return lines.stream().map(Line::outcome);
    }

    private static String joined(Stream<String> texts, String joint) {
        return texts.filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining(joint));
    }

    /** @param begun holds the line that was read too far the last time */
    private static List<Line> next(Iterator<Line> source, List<Line> begun) {
        List<Line> own = new ArrayList<>(begun);
        begun.clear();
        while (begun.isEmpty() && source.hasNext()) {
            Line line = source.next();
            (own.isEmpty() || own.get(0).measurement() == line.measurement() ? own : begun).add(line);
        }
        return own;
    }
}
