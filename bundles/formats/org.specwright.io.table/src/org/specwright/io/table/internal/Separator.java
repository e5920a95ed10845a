package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a line. Of two that fit equally well, the earlier is taken. */
public enum Separator {
    AUTO('\0'),
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Any number of spaces. */
    SPACE(' ');

    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*\"?sep=(.)\"?[\\s,;]*");
    private static final Pattern NUMERIC =
            Pattern.compile("\\s*+\"?[A-Za-z_]{0,12}[+\\-−]?[\\d.,]{0,40}\\d(?:[eE][+-]?\\d++)?(?: ?nm| ?%)?\"?\\s*+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int START_OF_LINE = 600;

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    char character() {
        return character;
    }

    /** The separator that a first line such as {@code sep=;} declares. */
    static Optional<Separator> declaredBy(String line) {
        Matcher declaration = DECLARATION.matcher(line);
        return Arrays.stream(values())
                .filter(separator ->
                        declaration.matches() && declaration.group(1).charAt(0) == separator.character)
                .findFirst();
    }

    /** The separator that leaves the most of these lines in clean numbers or, lacking numbers, splits the most lines. */
    static Separator detect(List<String> wholeLines) {
        List<String> lines = wholeLines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.substring(0, Math.min(line.length(), START_OF_LINE)))
                .map(line -> QUOTED.matcher(line)
                        .replaceAll(quoted -> NUMERIC.matcher(quoted.group()).matches() ? "00" : "q"))
                .toList();
        Separator best = Stream.of(TAB, SEMICOLON, BAR, COMMA)
                .max(Comparator.comparingLong((Separator separator) -> separator.inNumbers(lines))
                        .thenComparingLong(separator -> separator.linesSplit(lines)))
                .orElseThrow();
        // Names hold spaces too, so spaces separate only what no rarer character does.
        boolean settled = best != COMMA && best.inNumbers(lines) > 0 && 2 * best.linesSplit(lines) > lines.size();
        if (!settled && SPACE.inNumbers(lines) > best.inNumbers(lines)) {
            return SPACE;
        }
        if (best == COMMA && isOneColumnWithDecimalCommas(lines)) {
            return SEMICOLON;
        }
        return best.linesSplit(lines) == 0 ? COMMA : best;
    }

    /** An axis does not stand still, as the digits in front of the commas then mostly do. */
    private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
        List<String> numbers = lines.stream()
                .map(String::strip)
                .filter(line -> line.matches("-?\\d.*"))
                .toList();
        return numbers.size() > 4
                && numbers.stream().allMatch(line -> line.matches("-?\\d+(,\\d+([eE][+-]?\\d+)?)?"))
                && 2
                                * numbers.stream()
                                        .map(line -> line.split(",")[0])
                                        .distinct()
                                        .count()
                        < numbers.size();
    }

    private long linesSplit(List<String> lines) {
        return lines.stream().filter(line -> line.indexOf(character) >= 0).count();
    }

    private long inNumbers(List<String> lines) {
        return lines.stream()
                .map(line -> (this == SPACE ? line.strip() : line).split("\\" + character, -1))
                .filter(cells -> cells.length > 1)
                .flatMap(Arrays::stream)
                .filter(cell -> NUMERIC.matcher(cell).matches() && cell.indexOf(',') == cell.lastIndexOf(','))
                .mapToLong(cell -> cell.chars().filter(Character::isDigit).count())
                .sum();
    }
}
