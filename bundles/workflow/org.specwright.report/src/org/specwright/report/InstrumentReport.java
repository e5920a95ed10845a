package org.specwright.report;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.registry.SettingField;
import org.specwright.instrument.Check;
import org.specwright.instrument.CheckFigure;
import org.specwright.instrument.CheckOutcome;
import org.specwright.instrument.Checklist;
import org.specwright.instrument.History;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Stamp;
import org.specwright.instrument.Standing;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.plot.Plot;

/** The state of an instrument's channel: its checklist, the last run of each step, its history and its settings. */
public final class InstrumentReport {
    private final Instrument instrument;
    private final Checklist checklist;
    private final History history;

    private InstrumentReport(Instrument instrument, int channel) {
        this.instrument = instrument;
        checklist = instrument.checklist(channel);
        history = checklist.history();
    }

    /** The text of an HTML file. Write it as UTF-8. */
    public static String of(Instrument instrument, int channel) {
        String html = new InstrumentReport(instrument, channel).html();
        return instrument
                .trail()
                .map(trail -> RecordSection.addedTo(html, trail, List.of()))
                .orElse(html);
    }

    private String html() {
        List<Standing> required =
                checklist.standings().stream().filter(Standing::required).toList();
        Page page = new Page("Instrument report", instrument.name(), "Channel " + checklist.channel())
                .tile(
                        "Samples",
                        checklist.refusal().isEmpty() ? Html.tag("b.green", "Ready") : Html.tag("b.red", "Not ready"),
                        "when this report was written")
                .tile(
                        "Required steps",
                        required.stream().filter(Standing::stands).count() + " of " + required.size(),
                        "stand passed")
                .section(
                        "Checklist",
                        Page.list(Stream.concat(checklist.refusal().stream(), checklist.warnings().stream())
                                .toList()),
                        steps());
        checklist
                .standings()
                .forEach(standing -> standing.latest()
                        .ifPresent(check -> page.section(standing.step().title(), run(check))));
        page.section("History", runs(), revisions())
                .section("Settings", settings())
                .notes(List.of(
                        "Standards and tolerances are those of the settings above. This report claims no conformity with a pharmacopoeia or a norm.",
                        "Times in the tables are in the zone " + ZoneId.systemDefault() + "."));
        return new Composition(page, "instrument").html();
    }

    private Html steps() {
        Table table = new Table().text("Step", "Required", "Status").remark("");
        checklist
                .standings()
                .forEach(standing -> table.rowOf(
                        Html.text(standing.step().title()),
                        Html.text(standing.required() ? "yes" : "no"),
                        badge(standing.status()),
                        Html.text(standing.latest().isPresent() ? "It " + standing.reason() + "." : "")));
        return table.html();
    }

    private static Html badge(Standing.Status status) {
        return switch (status) {
            case PASSED -> Html.tag("b.green", status.text());
            case FAILED -> Html.tag("b.red", status.text());
            case OUT_OF_DATE -> Html.tag("b.yellow", status.text());
            case NOT_DONE -> Html.text(status.text());
        };
    }

    private Html run(Check check) {
        return Html.join(
                Html.tag(
                        "p",
                        badge(check.passed() ? Standing.Status.PASSED : Standing.Status.FAILED),
                        Html.text("Run on " + check.stamp().when() + " by "
                                + check.stamp().user() + ". " + check.step().purpose())),
                Page.list(check.findings().remarks()),
                plots(check),
                figures(check.findings()));
    }

    private Html plots(Check check) {
        Plot plot = check.findings().plot();
        return history.of(check.step(), checklist.channel()).size() > 1
                ? Html.tag(
                        "div.plots",
                        Html.plot(plot, ""),
                        Html.plot(history.trend(check.step(), checklist.channel()), ""))
                : Html.widePlot(plot, "");
    }

    /** A row for each band or segment, and a column for each quantity. */
    private static Html figures(CheckOutcome findings) {
        List<String> quantities = findings.figures().stream()
                .map(CheckFigure::quantity)
                .distinct()
                .toList();
        Map<String, List<CheckFigure>> byPlace = findings.figures().stream()
                .collect(Collectors.groupingBy(CheckFigure::place, LinkedHashMap::new, Collectors.toList()));
        Table table = new Table()
                .text("Where")
                .numbers(quantities.toArray(String[]::new))
                .text("Result");
        byPlace.forEach((place, figures) -> table.row(row(
                place,
                quantities,
                figures,
                figure -> figure.valueText() + (figure.passed() ? "" : " ✗"),
                figures.stream().allMatch(CheckFigure::passed) ? "passed" : "FAILED")));
        return table.row(row("Tolerance", quantities, findings.figures(), CheckFigure::toleranceText, ""))
                .html();
    }

    private static Stream<String> row(
            String first,
            List<String> quantities,
            List<CheckFigure> figures,
            Function<CheckFigure, String> cell,
            String last) {
        Stream<String> cells = quantities.stream()
                .map(quantity -> figures.stream()
                        .filter(figure -> figure.quantity().equals(quantity))
                        .findFirst()
                        .map(cell)
                        .orElse(""));
        return Stream.concat(Stream.concat(Stream.of(first), cells), Stream.of(last));
    }

    private Html runs() {
        Table table = new Table().text("When", "Who", "Step", "Result").remark("Worst figure");
        history.checks().stream()
                .filter(check -> check.concerns(checklist.channel()))
                .forEach(check -> table.row(
                        check.stamp().when(),
                        check.stamp().user(),
                        check.step().title(),
                        check.verdict(),
                        check.findings().worst().toString()));
        return table.html();
    }

    private Html revisions() {
        Table table = new Table().text("When", "Who", "Changed settings");
        for (int i = 0; i < history.revisions().size(); i++) {
            Stamp stamp = history.revisions().get(i).stamp();
            table.row(stamp.when(), stamp.user(), String.join("; ", history.changes(i)));
        }
        return table.html();
    }

    private Html settings() {
        List<Html> parts = new ArrayList<>(List.of(
                new Facts().code("Driver", instrument.driver().toString()).html()));
        for (Procedure.Section section : Procedure.SECTIONS) {
            Facts facts = new Facts();
            for (SettingField field : section.fields()) {
                String value = checklist.procedure().values().getOrDefault(field.key(), "");
                facts.add(
                        field.about().label(),
                        value.isEmpty() ? "" : (value + " " + field.about().unit()).strip());
            }
            parts.add(Html.join(Html.tag("h3", section.title()), facts.html()));
        }
        return Html.join(parts.stream());
    }
}
