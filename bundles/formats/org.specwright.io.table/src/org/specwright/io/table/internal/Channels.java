package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Doubt;

/** Tells whether the few spectra of a table are samples, or one result with the raw channels that it was made from. */
final class Channels {

    static final String ALL = "all";

    private static final int MOST = 8;
    private static final Pattern MEASURED = Pattern.compile(
            "(raw|normdn|dn|rad|irrad)?(sample|target|tgt|scope|raw|signal|probe)(raw|signal|spectrum|intensity)?(counts?|cts|dn|au)?");
    private static final Pattern AUXILIARY = Pattern.compile(
            "(raw|normdn|dn|rad|irrad)?(dark|dunkel|ref|reference|referenz|white|whiteref\\w*|background|bkg|sd|std|stdev|stddev|standarddeviation|error|uncertainty|sigma|noise)(raw|signal|spectrum|intensity|current)?(counts?|cts|dn|au)?");
    private static final List<DoubleUnaryOperator> RESULTS =
            List.of(ratio -> ratio, ratio -> 100 * ratio, ratio -> -Math.log10(ratio));

    private final Table table;
    private final Source source;
    private final List<Row> spectra;
    private final int[] probeCells;
    private final List<Integer> wordCells;

    Channels(Table table, Variables variables, Source source) {
        this.table = table;
        this.source = source;
        spectra = table.first();
        probeCells = Probes.among(variables.cells());
        int start = Arrays.stream(variables.cells()).min().orElse(0);
        wordCells = IntStream.range(0, start)
                .filter(cell -> new ColumnView(spectra, cell).filled() > 0)
                .boxed()
                .toList();
    }

    /** The table with the spectrum that the user asked for or, if it holds channels, with the result alone. */
    Table choose(String block) {
        if (block.strip().equalsIgnoreCase(ALL)) {
            return table;
        }
        if (!block.isBlank()) {
            return only(named(block.strip()));
        }
        if (spectra.size() < 2 || spectra.size() > MOST) {
            return table;
        }
        Optional<Integer> result = byHeadings().or(this::byArithmetic);
        List<String> names =
                IntStream.range(0, spectra.size()).mapToObj(this::name).toList();
        source.detected(
                "block",
                result.map(names::get).orElse(ALL),
                Stream.concat(names.stream(), Stream.of(ALL)).toList());
        if (result.isPresent()) {
            List<String> others = new ArrayList<>(names);
            others.remove((int) result.get());
            source.notes()
                    .add(Doubt.between(
                            "Only " + title(result.get()) + " was read, since the others (" + Words.list(others)
                                    + ") look like channels of the same measurement. Say whether to read that one or all as samples.",
                            "block",
                            Integer.toString(result.get() + 1),
                            ALL));
            return only(result.get());
        }
        if (table.turned() && wordCells.isEmpty() && table.preamble().isOfAProgram()) {
            source.notes()
                    .add(Doubt.between(
                            "The " + spectra.size()
                                    + " columns of values have no headings, and Specwright does not know the lines above them. All were read as samples, but they may be channels of one measurement. Say whether to read all, or give the number of one.",
                            "block",
                            ALL,
                            Integer.toString(spectra.size())));
        }
        return table;
    }

    /** A result beside nothing but raw channels and other forms of it, or else the sample beside dark and reference. */
    private Optional<Integer> byHeadings() {
        List<Integer> measured = where(index -> heads(index, MEASURED));
        List<Integer> results = where(index -> !measured.contains(index) && !heads(index, AUXILIARY));
        boolean forms = results.stream()
                        .allMatch(index -> words(index)
                                .findFirst()
                                .filter(Headings::isOfValues)
                                .isPresent())
                && results.stream()
                                .map(index -> Headings.signalOf(name(index)))
                                .distinct()
                                .count()
                        == results.size();
        if (measured.size() > 1 || !forms) {
            return Optional.empty();
        }
        return Stream.concat(results.stream(), measured.stream()).findFirst();
    }

    /** One spectrum is (sample - dark) / (reference - dark) of the others, or a percentage or logarithm of that. */
    private Optional<Integer> byArithmetic() {
        List<Probes> all = spectra.stream()
                .map(row -> Probes.of(row, probeCells, table.style()))
                .toList();
        if (all.size() < 3 || all.size() > 4 || probeCells.length < 5) {
            return Optional.empty();
        }
        return where(result -> {
                    List<Probes> raw = new ArrayList<>(all);
                    raw.remove(result);
                    if (raw.size() == 2) {
                        raw.add(new Probes(new double[probeCells.length]));
                    }
                    return IntStream.range(0, 3)
                            .anyMatch(sample -> IntStream.range(0, 3)
                                    .anyMatch(reference -> sample != reference
                                            && (all.size() == 4 || sample + reference == 1)
                                            && isRatio(
                                                    all.get(result),
                                                    raw.get(sample),
                                                    raw.get(reference),
                                                    raw.get(3 - sample - reference))));
                })
                .stream()
                .reduce((earlier, later) -> later);
    }

    private static boolean isRatio(Probes result, Probes sample, Probes reference, Probes dark) {
        int[] probes = result.present();
        boolean varies = Arrays.stream(reference.values()).distinct().count() > 2;
        // Where there is no light, programs write anything.
        return varies
                && RESULTS.stream()
                        .anyMatch(form -> 4
                                        * Arrays.stream(probes)
                                                .filter(i -> {
                                                    double expected =
                                                            form.applyAsDouble((sample.values()[i] - dark.values()[i])
                                                                    / (reference.values()[i] - dark.values()[i]));
                                                    return expected != 0
                                                            && Double.isFinite(expected)
                                                            && Math.abs(expected - result.values()[i])
                                                                    <= 0.003 * Math.abs(expected);
                                                })
                                                .count()
                                > 3L * result.values().length);
    }

    private int named(String block) {
        return Stream.concat(
                        where(index -> name(index).equalsIgnoreCase(block)).stream(),
                        where(index -> block.equals(Integer.toString(index + 1))).stream())
                .findFirst()
                .orElseThrow(() -> new InputException("The file has no \"" + block + "\". It offers: "
                        + Words.list(
                                IntStream.range(0, spectra.size())
                                        .mapToObj(this::name)
                                        .toList(),
                                30) + "."));
    }

    private Table only(int index) {
        Row kept = spectra.get(index);
        return table.only(row -> row.line() == kept.line());
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, spectra.size()).filter(test).boxed().toList();
    }

    private boolean heads(int index, Pattern heading) {
        return heading.matcher(Headings.letters(name(index))).matches();
    }

    private Stream<String> words(int index) {
        return wordCells.stream().map(spectra.get(index)::text).filter(text -> !text.isEmpty());
    }

    private String name(int index) {
        return words(index).findFirst().orElse(Integer.toString(index + 1));
    }

    private String title(int index) {
        return words(index)
                .findFirst()
                .map(name -> "\"" + name + "\"")
                .orElse(spectra.get(index).place());
    }
}
