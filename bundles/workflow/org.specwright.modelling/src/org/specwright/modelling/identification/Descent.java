package org.specwright.modelling.identification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.Purpose;
import org.specwright.modelling.Result;

/** Takes spectra down a hierarchy. A model sees only those that were identified as the product before it. */
final class Descent {
    private static final List<String> LEADING = List.of("sample", "status", "product", "path", "probability");

    private final Spectra spectra;
    private final Notes notes;
    private final Progress progress;
    private final List<Trail> trails;

    /** What one spectrum has gathered so far. */
    private static final class Trail {
        private final List<String> path = new ArrayList<>();
        private final Map<String, Result.Cell> cells = new HashMap<>();
        private final List<String> findings = new ArrayList<>();
        private final List<String> reasons = new ArrayList<>();
        private Status status = Status.NOT_IDENTIFIED;
        private Result.Verdict verdict = Result.Verdict.GOOD;
        private double probability = 1;
    }

    Descent(Spectra spectra, Notes notes, Progress progress) {
        this.spectra = spectra;
        this.notes = notes;
        this.progress = progress;
        trails = Stream.generate(Trail::new).limit(spectra.count()).toList();
    }

    static List<String> columns(Hierarchy top) {
        return Stream.concat(LEADING.stream(), resultColumns(top).stream()).toList();
    }

    /** Models of one property under different products share their columns. */
    static List<String> resultColumns(Hierarchy top) {
        return top.members()
                .map(Hierarchy::model)
                .filter(model -> model.purpose() != Purpose.IDENTIFICATION)
                .flatMap(model -> model.columns().stream().skip(1).map(column -> heading(model, column)))
                .distinct()
                .toList();
    }

    List<Result> results(Hierarchy top) {
        follow(top, Vectors.indices(spectra.count()));
        List<String> further = resultColumns(top);
        return IntStream.range(0, spectra.count())
                .mapToObj(row -> result(spectra.names().get(row), trails.get(row), further))
                .toList();
    }

    private static String heading(Calibrated model, String column) {
        String subject = model.purpose() == Purpose.QUALIFICATION
                ? "qualification"
                : model.plan().recipe().property();
        return column.equals("predicted") && !LEADING.contains(subject) ? subject : subject + "_" + column;
    }

    private void follow(Hierarchy level, int[] rows) {
        if (rows.length == 0) {
            return;
        }
        Notes named = sentence -> notes.add(level.name() + ": " + sentence);
        try {
            if (!(level.model() instanceof ClassModel model && model.identifies())) {
                measure(level.model(), rows, named);
                return;
            }
            List<Decision> decisions = model.weigh(spectra.select(rows), named, progress).stream()
                    .map(model::decide)
                    .toList();
            IntStream.range(0, rows.length).forEach(i -> record(trails.get(rows[i]), decisions.get(i), model));
            for (Hierarchy.Link link : level.links()) {
                follow(
                        link.next(),
                        IntStream.range(0, rows.length)
                                .filter(i -> decisions.get(i).product().equals(link.product()))
                                .map(i -> rows[i])
                                .toArray());
            }
        } catch (InputException e) {
            throw e.in(level.name());
        }
    }

    private static void record(Trail trail, Decision decision, ClassModel model) {
        trail.status = decision.status();
        if (decision.status().accepts()) {
            trail.path.add(decision.product());
            trail.probability = Math.min(
                    trail.probability, decision.probabilities()[model.products().indexOf(decision.product())]);
        } else {
            trail.verdict = Result.Verdict.FAILED;
            trail.reasons.add(decision.reason());
        }
    }

    private void measure(Calibrated model, int[] rows, Notes named) {
        List<Result> results = model.analyse(spectra.select(rows), named, progress);
        List<String> columns = model.columns();
        for (int i = 0; i < rows.length; i++) {
            Trail trail = trails.get(rows[i]);
            Result result = results.get(i);
            IntStream.range(1, columns.size())
                    .forEach(c -> trail.cells.put(
                            heading(model, columns.get(c)), result.cells().get(c)));
            trail.findings.add(result.headline());
            trail.reasons.addAll(result.reasons());
            trail.verdict = Collections.max(List.of(trail.verdict, result.verdict()));
        }
    }

    /** A sample that a deeper level cannot name has no product: its path only tells how far it came. */
    private static Result result(String sample, Trail trail, List<String> further) {
        boolean identified = trail.status.accepts();
        String product = identified ? trail.path.get(trail.path.size() - 1) : "";
        List<Result.Cell> cells = new ArrayList<>();
        Stream.of(sample, Words.of(trail.status), product, String.join(" > ", trail.path))
                .forEach(text -> cells.add(new Result.Text(text)));
        cells.add(new Result.Quantity(identified ? trail.probability : Double.NaN));
        further.forEach(column -> cells.add(trail.cells.getOrDefault(column, new Result.Text(""))));
        String headline = Stream.concat(Stream.of(identified ? product : trail.status.label()), trail.findings.stream())
                .collect(Collectors.joining(", "));
        return new Result(sample, cells, headline, trail.verdict, identified ? trail.path : List.of(), trail.reasons);
    }
}
