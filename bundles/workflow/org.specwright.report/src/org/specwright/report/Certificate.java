package org.specwright.report;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Flag;
import org.specwright.model.result.ResultLimits;
import org.specwright.model.result.Verdict;
import org.specwright.pdf.Logo;
import org.specwright.project.Laboratory;
import org.specwright.records.Signable;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.Outcome;
import org.specwright.routine.ResultLog;
import org.specwright.routine.SampleResult;
import org.specwright.routine.WideTable;

/** The certificate of analysis of one sample or of a lot. It says what the journal holds, and calculates only means. */
public final class Certificate {
    private static final int MOST_SAMPLES = 2000;

    /** More properties than these go into a further table, so that each fits across a sheet. */
    private static final int PROPERTIES_ACROSS = 6;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);

    private final List<SampleResult> results;
    private final WideTable table;
    private final Map<String, List<Estimate>> byProperty = new HashMap<>();

    private Certificate(List<SampleResult> results) {
        this.results = results;
        table = new WideTable(results.stream());
        results.forEach(result -> table.byProperty(result)
                .forEach((property, line) -> byProperty
                        .computeIfAbsent(property, key -> new ArrayList<>())
                        .add(estimateOf(line))));
    }

    /** The text of a report. Each measurement is given whole, with all of its models. */
    public static String of(ResultLog log, List<Long> measurements) {
        List<Long> numbers = measurements.stream().distinct().sorted().toList();
        if (numbers.isEmpty() || numbers.size() > MOST_SAMPLES) {
            throw new InputException(
                    numbers.isEmpty()
                            ? "No result is chosen, so there is nothing to certify."
                            : "A certificate takes up to " + MOST_SAMPLES + " measurements, but " + numbers.size()
                                    + " are chosen. Choose one lot.");
        }
        List<SampleResult> results = numbers.stream()
                .map(number -> new SampleResult(log.linesOf(number)))
                .toList();
        Stream<Signable> models = results.stream()
                .flatMap(result -> result.lines().stream())
                .map(line -> line.outcome().model())
                .distinct()
                .map(model -> new Signable(log.trail(), "", model.file(), model.name(), model.sha256(), Set.of()));
        return RecordSection.addedTo(
                new Certificate(results).html(Laboratory.of(log.folder())),
                log.trail(),
                Stream.concat(numbers.stream().map(log::signable), models)
                        .flatMap(each -> each.signatures().stream())
                        .toList());
    }

    private String html(Laboratory laboratory) {
        boolean single = results.size() == 1;
        Page page = new Page("Certificate of analysis", subject(), "By near-infrared spectroscopy")
                .letterhead(letterhead(laboratory));
        page.section(single ? "Sample" : "Samples", facts());
        page.section(
                "Results",
                single ? ofOne(results.get(0)) : ofSeveral(),
                Html.tag(
                        "p.small",
                        "Limits are applied before rounding. A doubtful result is past a warning limit, or comes from a spectrum that is unusual for its model. "
                                + "A failed one is past an action limit, or could not be given."));
        page.section("Remarks", remarks());
        return new Composition(page, "certificate")
                .compose()
                .section(
                        "Method",
                        models(),
                        Html.tag("p", "The results apply only to the samples that were measured."),
                        Html.tag("p.signature", "Date and signature"))
                .html();
    }

    private String subject() {
        if (results.size() == 1) {
            return results.get(0).sample().name();
        }
        return table.fields().stream()
                .filter(this::isShared)
                .findFirst()
                .map(field -> Words.capitalised(field) + " "
                        + results.get(0).sample().fields().get(field))
                .orElse(Words.count(results.size(), "measurement"));
    }

    private boolean isShared(String field) {
        return results.stream()
                        .map(result -> result.sample().fields().getOrDefault(field, ""))
                        .distinct()
                        .count()
                == 1;
    }

    private static Html letterhead(Laboratory laboratory) {
        return (laboratory.name() + laboratory.address() + laboratory.logo()).isEmpty()
                ? Html.NOTHING
                : Html.tag(
                        "div.letterhead",
                        laboratory.logo().isEmpty()
                                ? Html.NOTHING
                                : Html.picture(Logo.address(laboratory.logo()), "Logo"),
                        Html.tag("b", laboratory.name()),
                        Html.tag("div", laboratory.address()));
    }

    private Html facts() {
        Facts facts = new Facts();
        table.fields()
                .forEach(field -> facts.add(
                        Words.capitalised(field),
                        distinct(result -> result.sample().fields().getOrDefault(field, "not stated"))));
        List<String> times = Stream.of(results.get(0), results.get(results.size() - 1))
                .map(result -> TIME.format(result.sample().time().atZone(ZoneId.systemDefault())))
                .distinct()
                .toList();
        Map<Verdict, Long> verdicts = results.stream()
                .collect(Collectors.groupingBy(SampleResult::verdict, TreeMap::new, Collectors.counting()));
        return facts.add(
                        "Measurement",
                        results.size() == 1 ? String.valueOf(results.get(0).number()) : "")
                .add("Analysed", String.join(" to ", times))
                .add("By", distinct(result -> result.sample().user()))
                .add("Instrument", distinct(result -> result.sample().instrument()))
                .add("Expected product", distinct(result -> result.sample().expected()))
                .add("Found", results.size() == 1 ? results.get(0).decisions() : "")
                .add(
                        "Verdict",
                        results.size() == 1
                                ? Words.capitalised(Words.of(results.get(0).verdict()))
                                : verdicts.entrySet().stream()
                                        .map(each -> each.getValue() + " " + Words.of(each.getKey()))
                                        .collect(Collectors.joining(", ")))
                .html();
    }

    private Html ofOne(SampleResult result) {
        Table values =
                new Table().text("Property").numbers("Result").text("Unit", "95 % interval", "Limits", "Verdict");
        table.byProperty(result).forEach((heading, line) -> {
            Estimate estimate = estimateOf(line);
            values.rowOf(
                    Html.text(heading),
                    Html.tag("b", estimate.value()),
                    Html.text(estimate.notation().unit()),
                    Html.text(estimate.interval()),
                    Html.text(limits(estimate)),
                    badge(estimate.verdict()));
        });
        return values.html();
    }

    private Html ofSeveral() {
        List<String> properties = table.properties();
        return Html.join(IntStream.iterate(
                        0, from -> from == 0 || from < properties.size(), from -> from + PROPERTIES_ACROSS)
                .mapToObj(from ->
                        across(properties.subList(from, Math.min(properties.size(), from + PROPERTIES_ACROSS)))));
    }

    private Html across(List<String> properties) {
        boolean decides =
                results.stream().anyMatch(result -> !result.decisions().isEmpty());
        Table values = new Table()
                .text("Sample")
                .numbers("No.")
                .numbers(properties.stream().map(this::title).toArray(String[]::new))
                .text(decides ? "Found, and verdict" : "Verdict");
        for (SampleResult result : results) {
            Map<String, Line> own = table.byProperty(result);
            values.rowOf(row(
                    result.sample().name(),
                    String.valueOf(result.number()),
                    properties,
                    property -> Optional.ofNullable(own.get(property))
                            .map(line -> cell(estimateOf(line), property))
                            .orElse(Html.NOTHING),
                    Html.join(Html.text(result.decisions()), badge(result.verdict()))));
        }
        if (!properties.isEmpty()) {
            values.rowOf(row("Mean", "", properties, property -> Html.tag("b", mean(property)), Html.NOTHING));
            values.rowOf(row(
                    "Limits",
                    "",
                    properties,
                    property -> Html.join(estimates(property)
                            .map(Certificate::limits)
                            .distinct()
                            .flatMap(text -> Stream.of(text.split("; ")))
                            .map(text -> Html.tag("p.small", text))),
                    Html.NOTHING));
        }
        return values.html();
    }

    private static Html[] row(
            String first, String second, List<String> properties, Function<String, Html> cell, Html last) {
        return Stream.of(
                        Stream.of(Html.text(first), Html.text(second)),
                        properties.stream().map(cell),
                        Stream.of(last))
                .flatMap(part -> part)
                .toArray(Html[]::new);
    }

    private Html cell(Estimate estimate, String property) {
        String text =
                hasOneUnit(property) ? estimate.value() : estimate.notation().text(estimate.predicted());
        return estimate.verdict() == Verdict.GOOD
                ? Html.text(text)
                : Html.tag(
                        "b." + colour(estimate.verdict()), text + (estimate.verdict() == Verdict.FAILED ? " ✗" : " !"));
    }

    private String title(String property) {
        return hasOneUnit(property)
                ? estimates(property).findFirst().orElseThrow().notation().title(property)
                : property;
    }

    /** There is none unless every sample has a value, since leaving some out would flatter the lot. */
    private String mean(String property) {
        double[] values = estimates(property).mapToDouble(Estimate::predicted).toArray();
        return estimates(property)
                .findFirst()
                .orElseThrow()
                .notation()
                .number(values.length == results.size() && hasOneUnit(property) ? Vectors.mean(values) : Double.NaN);
    }

    private boolean hasOneUnit(String property) {
        return estimates(property)
                        .map(estimate -> estimate.notation().unit())
                        .distinct()
                        .count()
                == 1;
    }

    private Stream<Estimate> estimates(String property) {
        return byProperty.getOrDefault(property, List.of()).stream();
    }

    /** The flags of each sample in a few words, and once what they mean. */
    private Html remarks() {
        Set<String> flags = byProperty.values().stream()
                .flatMap(List::stream)
                .flatMap(estimate -> Stream.of(estimate.flags().split(" ")))
                .collect(Collectors.toSet());
        return Html.join(
                Page.list(results.stream()
                        .filter(result -> !remarkOn(result).isEmpty())
                        .map(result ->
                                (results.size() == 1 ? "" : result.sample().name() + " (" + result.number() + "). ")
                                        + remarkOn(result))
                        .toList()),
                Html.join(Stream.of(Flag.values())
                        .filter(flag -> flags.contains(flag.text()))
                        .map(flag -> Html.tag("div.small", Words.capitalised(flag.label()) + ": " + flag.meaning()))));
    }

    private static String remarkOn(SampleResult result) {
        // A hierarchy can fail for its product as well, which only its sentences say.
        Stream<String> sentences = result.lines().stream()
                .map(Line::outcome)
                .filter(outcome -> !outcome.decision().isEmpty())
                .map(Outcome::reasons);
        Map<String, List<String>> byFlags = result.lines().stream()
                .map(Line::outcome)
                .filter(outcome ->
                        outcome.decision().isEmpty() && !outcome.flags().isEmpty())
                .collect(Collectors.groupingBy(
                        Outcome::flagLabels,
                        LinkedHashMap::new,
                        Collectors.mapping(Outcome::property, Collectors.toList())));
        return Stream.of(
                        sentences,
                        byFlags.entrySet().stream()
                                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey() + "."),
                        Stream.of(result.sample().warnings()))
                .flatMap(each -> each)
                .filter(text -> !text.isBlank())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private Html models() {
        Facts facts = new Facts();
        results.stream()
                .flatMap(result -> result.models().stream())
                .distinct()
                .forEach(model -> facts.add("Model", model.name()).code("SHA-256 of its file", model.sha256()));
        return facts.html();
    }

    private String distinct(Function<SampleResult, String> fact) {
        return Words.list(results.stream()
                .map(fact)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList());
    }

    private static Estimate estimateOf(Line line) {
        return line.outcome().estimate().orElseThrow();
    }

    private static String limits(Estimate estimate) {
        ResultLimits limits = estimate.limits();
        return Stream.of(
                        limits.action().words(),
                        limits.warning().isOpen()
                                ? ""
                                : "warning: " + limits.warning().words())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static Html badge(Verdict verdict) {
        return Html.tag("b." + colour(verdict), Words.capitalised(Words.of(verdict)));
    }

    private static String colour(Verdict verdict) {
        return switch (verdict) {
            case GOOD -> "green";
            case DOUBTFUL -> "yellow";
            case FAILED -> "red";
        };
    }
}
