package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.calibration.advice.Advisers;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.calibration.spi.SampleSet;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.Registry;
import org.specwright.linalg.Vectors;
import org.specwright.model.figures.Figures;
import org.specwright.report.Composition;
import org.specwright.report.ReportSections;
import org.specwright.report.spi.ReportSection;
import org.specwright.testkit.internal.Bands;

/** What holds for all that is said of a model: by an adviser, or in a section of reports. */
record EvaluationContract(String id) {
    private static final DataSet DATA = Bands.table(20, 40);

    private record Simulated(
            boolean quantifies,
            String property,
            String steps,
            String method,
            Optional<DataSet> calibrationData,
            List<SampleSet> sets)
            implements Evaluation {
        @Override
        public <V> Optional<V> as(Class<V> view) {
            return Optional.empty();
        }
    }

    List<Clause> ofAdviser() {
        return List.of(
                new Clause(
                        "it answers on good and useless models of each purpose, in whole sentences without options",
                        () -> all().stream()
                                .flatMap(evaluation -> advise(evaluation).stream())
                                .forEach(note -> assertTrue(
                                        note.text().endsWith(".")
                                                && !note.text().contains(" --"),
                                        note.text()))),
                new Clause(
                        "it says the same of the same results",
                        () -> all().forEach(evaluation -> assertEquals(advise(evaluation), advise(evaluation)))));
    }

    List<Clause> ofSection() {
        return List.of(
                new Clause(
                        "it names kinds of report that exist",
                        () -> assertTrue(
                                ReportSections.KINDS.containsAll(ReportSections.kindsOf(section())),
                                "The kinds are " + ReportSections.KINDS)),
                new Clause(
                        "it copes with each of them, for models of each purpose, and adds to at least one",
                        () -> assertTrue(
                                pages().stream().anyMatch(page -> page.contains("<section>")), "It added nothing")));
    }

    private List<String> pages() {
        List<String> pages = new ArrayList<>();
        for (String kind : ReportSections.kindsOf(section())) {
            List<?> views = switch (kind) {
                case "exploration" -> List.of(DATA);
                case "calibration", "validation" ->
                    all().stream()
                            .filter(each -> each.calibrationData().isPresent() == kind.equals("calibration"))
                            .toList();
                default -> List.of(kind);
            };
            views.forEach(view -> pages.add(section().use(instance -> Composition.trial(instance, kind, view))));
        }
        return pages;
    }

    private Extension<ReportSection> section() {
        return Registry.get(ReportSections.POINT, id);
    }

    private List<Note> advise(Evaluation evaluation) {
        return Registry.get(Advisers.POINT, id).use(adviser -> adviser.advise(evaluation));
    }

    private static List<Evaluation> all() {
        List<Evaluation> all = new ArrayList<>();
        for (String set : List.of("calibration", "cross-validation", "test")) {
            Optional<DataSet> data = Optional.of(DATA).filter(any -> !set.equals("test"));
            for (boolean good : List.of(true, false)) {
                all.add(new Simulated(true, "y", "snv", "pls(components=3)", data, List.of(quantities(set, good))));
                all.add(new Simulated(false, "fold", "", "svm", data, List.of(classes(set, good))));
            }
        }
        return all;
    }

    private static SampleSet quantities(String name, boolean good) {
        double[] reference = DATA.column("y").numbers();
        double[] predicted = Arrays.stream(reference)
                .map(value -> good ? value + 0.01 * Math.sin(1000 * value) : 8)
                .toArray();
        Figures figures = Figures.of(reference, predicted);
        return new SampleSet(
                name,
                Vectors.indices(DATA.count()),
                DATA.spectra().names(),
                reference,
                predicted,
                List.of(),
                List.of(),
                Evaluations.byKey(figures));
    }

    private static SampleSet classes(String name, boolean good) {
        List<String> truths = DATA.column("fold").cells();
        return new SampleSet(
                name,
                Vectors.indices(DATA.count()),
                DATA.spectra().names(),
                new double[0],
                new double[0],
                truths,
                good ? truths : Collections.nCopies(DATA.count(), "not identified"),
                Map.of("successful", good ? 1.0 : 0.0, "wrong", 0.0));
    }
}
