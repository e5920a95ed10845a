package org.specwright.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.limits.DistanceLimits;
import org.specwright.standardisation.Score;
import org.specwright.standardisation.TransferCurves;
import org.specwright.standardisation.TransferMethod;
import org.specwright.standardisation.TransferPlots;
import org.specwright.standardisation.TransferTable;
import org.specwright.standardisation.Transferred;

/** How a model was moved to a second instrument, and how well that went. */
public record TransferReport(Transferred transferred, TransferCurves curves, String command) implements Contents {

    private static final int METHODS_SHOWN = 12;

    public String html() {
        Calibrated model = transferred.model();
        Score chosen = transferred.chosen();

        String measure = TransferTable.measure(transferred);
        Optional<Validation> test = transferred.test();
        Page page = new Page(
                        "Transfer report",
                        model.plan().recipe().property().isEmpty()
                                ? "Qualification"
                                : model.plan().recipe().property(),
                        transferred.job().primary().name() + " → "
                                + transferred.job().secondary().name())
                .tile(
                        measure,
                        Numbers.figure(chosen.expected()),
                        chosen.method().name())
                .tile(
                        "Without transfer",
                        Numbers.figure(transferred.withoutTransfer().expected()),
                        measure.toLowerCase(Locale.ROOT))
                .tile(
                        "Transfer samples",
                        String.valueOf(transferred.samples().count()),
                        transferred.samples().paired() ? "on both instruments" : "not paired");
        if (model instanceof Model) {
            page.tile("First instrument", Numbers.figure(chosen.ownError()), "the model's own error");
        }
        test.ifPresent(found -> page.tile(
                "RMSEP",
                Numbers.figure(found.figures().error()),
                Words.count(found.figures().count(), "test sample")));
        return new Composition(page, "transfer", this).html();
    }

    @Override
    public void figures(Page page) {
        page.section(
                        "Outcome",
                        Html.tag("p", transferred.verdict()),
                        methods(transferred.chosen().method()))
                .notes(Note.texts(transferred.notes()))
                .section("Methods compared", ranking(), Html.tag("p.small", TransferTable.convention(transferred)));
    }

    @Override
    public void plots(Page page) {
        TransferPlots plots = new TransferPlots(transferred);
        page.plots(
                "Plots",
                Html.plot(plots.spectraBefore(), ""),
                Html.plot(plots.spectraAfter(), "Each sample by a transfer that has not seen it."),
                Html.widePlot(plots.differences(), ""),
                plots.agreement().map(plot -> Html.plot(plot, "")).orElse(Html.NOTHING),
                curves.bySamples()
                        .map(plot -> Html.plot(plot, "Smaller sets are chosen by Kennard-Stone."))
                        .orElse(Html.NOTHING),
                curves.bySetting().map(plot -> Html.plot(plot, "")).orElse(Html.NOTHING));
        transferred
                .test()
                .ifPresent(found -> page.section(
                        "Test samples",
                        Html.tag(
                                "p",
                                "They took no part in the transfer. " + ModelSections.percent(found.coverage())
                                        + " of their reference values lie within the 95 % intervals, and "
                                        + found.outlierCount() + " are flagged as outliers."),
                        Html.tag("div.plots", ValidationReport.agreement(found))));
    }

    @Override
    public void background(Page page) {
        page.section("Limits", limits());
    }

    @Override
    public void provenance(Page page) {
        page.section("Provenance", ModelSections.provenance(transferred.model(), command));
    }

    private static Html methods(TransferMethod method) {
        Methods table = new Methods()
                .add("Transfer", ExtensionPoint.TRANSFERS, method.first().call());
        method.line().ifPresent(line -> table.add("Then", ExtensionPoint.TRANSFERS, line.call()));
        return table.html();
    }

    private Html ranking() {
        FigureTable figures = TransferTable.of(transferred);
        Table table = new Table()
                .text("Method")
                .numbers(figures.columns().toArray(String[]::new))
                .remark("Remark");
        figures.rows()
                .forEach(row -> table.row(Stream.of(List.of(row.label()), row.cells(), List.of(row.convention()))
                        .flatMap(List::stream)));
        return table.htmlFoldedAfter(METHODS_SHOWN);
    }

    private Html limits() {
        if (!(transferred.job().model() instanceof Model before && transferred.model() instanceof Model after)) {
            return Html.NOTHING;
        }
        List<String> complexity = Stream.of(before, after)
                .flatMap(model -> model.figures().complexity().keySet().stream())
                .distinct()
                .toList();
        return new Table()
                .text("Model")
                .numbers(complexity.toArray(String[]::new))
                .numbers("Standard error", "T²", "Q", "Nearest neighbour")
                .row(limits("Original", before, complexity))
                .row(limits("Transferred", after, complexity))
                .html();
    }

    private static Stream<String> limits(String label, Model model, List<String> complexity) {
        DistanceLimits limits = model.limits().ofNewSamples();
        return Stream.concat(
                Stream.concat(
                        Stream.of(label),
                        complexity.stream()
                                .map(heading -> model.figures().complexity().getOrDefault(heading, "–"))),
                DoubleStream.of(model.error(), limits.t2(), limits.q(), limits.nnd())
                        .mapToObj(Numbers::figure));
    }
}
