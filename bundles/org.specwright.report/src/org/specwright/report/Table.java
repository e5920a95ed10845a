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
        return rows.isEmpty()
                ? Html.NOTHING
                : Html.tag(
                        "table",
                        Html.tag("thead", Html.tag("tr", Html.join(headings.stream()))),
                        Html.tag("tbody", Html.join(rows.stream())));
    }

    private Table columns(String style, List<String> names) {
        for (String name : names) {
            headings.add(Html.tag("th." + style, name));
            styles.add(style);
        }
        return this;
    }
}
