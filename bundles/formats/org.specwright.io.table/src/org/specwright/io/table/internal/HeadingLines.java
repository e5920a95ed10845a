package org.specwright.io.table.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.io.spi.Doubt;

/** Makes one header of all the lines that head a table whose samples are rows. */
final class HeadingLines {

    private static final Pattern ORANGE_TYPE = Pattern.compile("c|d|s|t|continuous|discrete|string|text|time");
    private static final Pattern ORANGE_FLAGS =
            Pattern.compile("((class|meta|ignore|weight|[cmiw]|\\S+=\\S*)( +|$))*+");
    private static final Pattern ORANGE_PREFIX = Pattern.compile("^([cmi][CDST]?|[CDST])#(?=.)");
    private static final Pattern UNIT_WORD = Pattern.compile("units?|einheit(en)?|unités?|unidad(es)?|unità|uom|单位|単位");

    private final List<Row> rows;
    private final NumberStyle style;
    private final Notes notes;
    private final boolean given;
    private Row header;
    private Row units = Table.NO_UNITS;
    private int start;
    private int body;

    /** @param given whether the user named the line at that index, which then holds the axis */
    HeadingLines(List<Row> rows, int index, boolean given, NumberStyle style, Notes notes) {
        this.rows = rows;
        this.style = style;
        this.notes = notes;
        this.given = given;
        header = rows.get(index);
        start = index;
        body = index + 1;
        takeNamesAbove();
        takeOrangeLines();
        while (body < rows.size() - 1 && (takeAxis(rows.get(body)) || takeWords(rows.get(body)))) {
            body++;
        }
    }

    static boolean holdsOrangeTypes(Row row) {
        return row.extent() > 1
                && row.numbers(NumberStyle.POINT) == 0
                && 2 * texts(row).filter(ORANGE_TYPE.asMatchPredicate()).count() > row.extent();
    }

    Row header() {
        return header;
    }

    Row units() {
        return units;
    }

    /** The index of the first line of headings. */
    int start() {
        return start;
    }

    /** The index of the first sample. */
    int body() {
        return body;
    }

    /** The line of the axis may have only units, or nothing, below the names of the other columns. */
    private void takeNamesAbove() {
        if (start == 0) {
            return;
        }
        Row above = rows.get(start - 1);
        AxisSpan axis = AxisSpan.find(header, style);
        List<Integer> sides = IntStream.range(0, Math.max(above.extent(), header.extent()))
                .filter(axis::isBeside)
                .boxed()
                .toList();
        List<Integer> named = sides.stream().filter(above::isFilled).toList();
        boolean headsThem = named.size() > 1
                || named.stream()
                        .anyMatch(cell -> Headings.isOfSamples(above.text(cell)) || Headings.isUnit(header.text(cell)));
        if (axis.size() > 1
                && headsThem
                && named.stream().allMatch(cell -> givesWay(header.text(cell)) && isAboveValues(cell))) {
            units = unitsIn(header, named::contains);
            header = new Patched(header, above, named::contains);
            start--;
            noteMerged(above, header);
        }
    }

    private boolean isAboveValues(int cell) {
        return new ColumnView(rows.subList(body, rows.size()), cell).extent() > 0;
    }

    private static boolean givesWay(String text) {
        return Column.isMissing(text) || Headings.isUnit(text) || isLabelOfLine(text);
    }

    private static boolean isLabelOfLine(String text) {
        return Headings.mentionsAxis(text)
                || UNIT_WORD.matcher(Headings.letters(text)).matches();
    }

    /** Orange and Quasar put the type and the role of each column in two further lines, or in front of its name. */
    private void takeOrangeLines() {
        List<String> headings = texts(header).toList();
        if (headings.stream().anyMatch(text -> text.matches("[cmi][CDST]#.+"))) {
            header = new Patched(
                    header,
                    TextRow.of(headings.stream()
                            .map(text -> ORANGE_PREFIX.matcher(text).replaceFirst(""))
                            .toList()),
                    cell -> true);
        }
        if (body >= rows.size() - 1 || !holdsOrangeTypes(rows.get(body))) {
            return;
        }
        Row types = rows.get(body++);
        if (texts(rows.get(body)).allMatch(ORANGE_FLAGS.asMatchPredicate())) {
            body++;
        }
        if (headings.stream().noneMatch(Headings::isOfSamples)) {
            IntStream.range(0, types.size())
                    .filter(cell -> types.text(cell).matches("s|string|text"))
                    .findFirst()
                    .ifPresent(names -> header = new Patched(
                            header,
                            TextRow.of(Collections.nCopies(names + 1, Headings.SAMPLE)),
                            cell -> cell == names));
        }
        notes.add("The types of the columns, as Orange writes them from " + types.place() + " on, were skipped.");
    }

    /** Positions below headings that only count the points, or the same axis in another unit. */
    private boolean takeAxis(Row row) {
        AxisSpan own = AxisSpan.find(row, style);
        AxisSpan above = AxisSpan.find(header, style);
        List<Row> below = rows.subList(body + 1, rows.size());
        if (!own.isAxisAmong(below, style)
                || own.hasPositionsOf(above)
                || Variables.cellOf(header, Headings.UNIT).isPresent()) {
            return false;
        }
        Row names = header;
        IntPredicate named = cell -> own.isBeside(cell) && names.isFilled(cell) && !Headings.isOfAxis(names.text(cell));
        boolean unnamed =
                IntStream.range(0, row.size()).filter(own::isBeside).allMatch(cell -> givesWay(row.text(cell)));
        if (!unnamed && !own.isEven() && !own.isConversionOf(above)) {
            return false;
        }
        if (given) {
            notes.add("The second axis in " + row.place() + " was skipped.");
        } else if (above.likeness() >= 2) {
            notes.add(Doubt.between(
                    "Both " + header.place() + " (" + header.text(above.from()) + ", …) and " + row.place() + " ("
                            + row.text(own.from())
                            + ", …) hold an axis. The first was used. Say which line is the header.",
                    "header",
                    Long.toString(header.line()),
                    Long.toString(row.line())));
        } else {
            noteMerged(header, row);
            units = unitsIn(row, named);
            header = new Patched(row, header, named);
        }
        return true;
    }

    /** A line without any number, which is named as no sample is. */
    private boolean takeWords(Row row) {
        AxisSpan axis = AxisSpan.find(header, style);
        boolean hasUnits = texts(row).anyMatch(Headings::isUnit);
        boolean unnamed = row.text(0).isEmpty()
                || hasUnits && row.text(0).equals("-")
                || isLabelOfLine(row.text(0))
                || Headings.isUnit(row.text(0));
        if (!unnamed || row.numbers(style) > 0 || !hasUnits && row.filled() < 2) {
            return false;
        }
        Row names = header;
        IntPredicate unheaded = cell -> axis.isBeside(cell) && !names.isFilled(cell) && !givesWay(row.text(cell));
        header = new Patched(names, row, unheaded);
        units = new Patched(
                units, new Patched(unitsIn(row, axis::isBeside), row, cell -> !axis.isBeside(cell)), row::isFilled);
        notes.add("The second line of headings, " + row.place() + (hasUnits ? ", gave the units." : ", was skipped."));
        return true;
    }

    private void noteMerged(Row names, Row axis) {
        notes.add("The names of the columns were taken from " + names.place() + ", and the axis from " + axis.place()
                + ".");
    }

    private static Row unitsIn(Row row, IntPredicate cells) {
        return TextRow.of(IntStream.range(0, row.size())
                .mapToObj(cell -> cells.test(cell) && Headings.isUnit(row.text(cell))
                        ? row.text(cell).replaceFirst("^[\\[(](.*)[\\])]$", "$1")
                        : "")
                .toList());
    }

    private static Stream<String> texts(Row row) {
        return IntStream.range(0, row.size()).mapToObj(row::text);
    }
}
