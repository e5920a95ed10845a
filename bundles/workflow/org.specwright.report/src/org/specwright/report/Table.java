package org.specwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a heading for each column. */
final class Table {
    private final List<Html> headings = new ArrayList<>();
    private final List<String> styles = new ArrayList<>();
    private final List<Html> rows = new ArrayList<>();

    Table text(String... names) {
        return columns("text", List.of(names));
    }

    Table numbers(String... names) {
        return columns("number", List.of(names));
    }

    /** A column of small print. */
    Table remark(String name) {
        return columns("remark", List.of(name));
    }

    Table row(String... cells) {
        return row(Stream.of(cells));
    }

    Table row(Stream<String> cells) {
        return rowOf(cells.map(Html::text).toArray(Html[]::new));
    }

    Table rowOf(Html... cells) {
        rows.add(Html.tag(
                "tr",
                Html.join(IntStream.range(0, cells.length).mapToObj(i -> Html.tag("td." + styles.get(i), cells[i])))));
        return this;
    }

    /** Nothing, if there are no rows. */
    Html html() {
        return htmlOf(rows);
    }

    /** The first rows in sight, and any others folded away. */
    Html htmlFoldedAfter(int count) {
        return rows.size() <= count
                ? html()
                : Html.join(
                        htmlOf(rows.subList(0, count)),
                        Html.tag("p.small", "The first " + count + " of " + rows.size() + "."),
                        Page.folded("The other " + (rows.size() - count), htmlOf(rows.subList(count, rows.size()))));
    }

    private Html htmlOf(List<Html> shown) {
        return shown.isEmpty()
                ? Html.NOTHING
                : Html.tag(
                        "table",
                        Html.tag("thead", Html.tag("tr", Html.join(headings.stream()))),
                        Html.tag("tbody", Html.join(shown.stream())));
    }

    private Table columns(String style, List<String> names) {
        for (String name : names) {
            headings.add(Html.tag("th." + style, name));
            styles.add(style);
        }
        return this;
    }
}
