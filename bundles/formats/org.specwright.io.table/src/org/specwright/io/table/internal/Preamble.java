package org.specwright.io.table.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.io.spi.Labels;

/** What the lines above a table state about its spectra. */
record Preamble(List<Row> lines) {

    /** Only these keys count, since a resolution or a laser has a unit too. */
    private static final Pattern OF_UNIT = statement(
            "x[ _-]?(?:axis[ _-]?)?(?:units?|label|title|axis|type|mode)|(?:axis|wavelength|spectral)[ _-]?units?|abscissa|units?");

    private static final Pattern OF_SIGNAL = statement(
            "y[ _-]?(?:axis[ _-]?)?(?:units?|label|title|axis|type|mode)|ordinate|signal|(?:measur\\w+|photometric|data|spectrum|scan)(?:[ _-]?(?:mode|type))?|mode|units?");
    private static final int CELLS_READ = 4;

    /** Fewer are a title, and more are the header that some program writes. */
    private static final int FEWEST_OF_A_PROGRAM = 3;

    private static Pattern statement(String keys) {
        return Pattern.compile("(?i)\\W*+(?:" + keys + ")\\s*+[:=\\s](.+)");
    }

    Optional<AxisUnit> unit() {
        return only(stated(OF_UNIT).map(Labels::unit).filter(unit -> unit != AxisUnit.NONE));
    }

    Optional<Signal> signal() {
        Stream<Signal> titles = texts().map(Headings::signalOf);
        return only(Stream.concat(stated(OF_SIGNAL).map(Labels::signal), titles)
                .filter(signal -> signal != Signal.UNKNOWN));
    }

    boolean isOfAProgram() {
        return lines.size() >= FEWEST_OF_A_PROGRAM;
    }

    private Stream<String> stated(Pattern key) {
        return texts().map(key::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1).replaceFirst("^[\\s:=]+", ""));
    }

    private Stream<String> texts() {
        return lines.stream()
                .map(line -> IntStream.range(0, Math.min(CELLS_READ, line.extent()))
                        .mapToObj(line::text)
                        .collect(Collectors.joining(" ")));
    }

    /** Statements that contradict each other say nothing. */
    private static <T> Optional<T> only(Stream<T> statements) {
        List<T> different = statements.distinct().toList();
        return different.stream().filter(any -> different.size() == 1).findFirst();
    }
}
