package org.specwright.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.specwright.model.history.Release;

/** A report as it is put together, section by section. */
final class Page {
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
            %s
            <style>
            %s</style>
            </head>
            %s
            </html>
            """;

    private final String title;
    private final List<Html> parts = new ArrayList<>();
    private final List<Html> tiles = new ArrayList<>();

    Page(String kind, String subject, String subtitle) {
        title = kind + ": " + subject;
        parts.add(Html.tag(
                "header", Html.tag("p.kind", kind), Html.tag("h1", subject), Html.tag("p.subtitle", subtitle)));
    }

    /** Adds a headline figure under the title. */
    Page tile(String label, String value, String remark) {
        return tile(label, Html.text(value), remark);
    }

    Page tile(String label, Html value, String remark) {
        tiles.add(Html.tag("div", Html.tag("dt", label), Html.tag("dd.value", value), Html.tag("dd", remark)));
        return this;
    }

    /** Adds a section, unless there is nothing in it. */
    Page section(String heading, Html... content) {
        Html body = Html.join(content);
        if (!body.isEmpty()) {
            parts.add(Html.tag("section", Html.tag("h2", heading), body));
        }
        return this;
    }

    Page plots(String heading, Html... plots) {
        return section(heading, Html.join(plots).isEmpty() ? Html.NOTHING : Html.tag("div.plots", plots));
    }

    /** Puts something above the title. */
    Page letterhead(Html head) {
        parts.set(0, Html.join(head, parts.get(0)));
        return this;
    }

    /** Adds a whole other report, which starts on a new sheet. */
    Page chapter(String report) {
        parts.add(Html.tag("article", Html.bodyOf(report)));
        return this;
    }

    Page notes(List<String> notes) {
        return section("Notes", list(notes));
    }

    static Html list(List<String> sentences) {
        return sentences.isEmpty()
                ? Html.NOTHING
                : Html.tag("ul", Html.join(sentences.stream().map(each -> Html.tag("li", each))));
    }

    /** Stays folded, and off the paper, until the reader opens it. */
    static Html folded(String summary, Html content) {
        return Html.tag("details", Html.tag("summary", summary), content);
    }

    /** A time as people read it. Text that is no ISO time stays as it is. */
    static String time(String iso) {
        return iso.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d)[\\d:.]*Z$", "$1 $2 UTC");
    }

    String html() {
        Html body = Html.tag(
                "body",
                parts.get(0),
                Html.tag("dl.tiles", Html.join(tiles.stream())),
                Html.join(parts.stream().skip(1)),
                Html.tag(
                        "footer",
                        "Written by " + Release.NAME + " on "
                                + time(Instant.now().toString()) + "."));
        return FRAME.formatted(Html.tag("title", title), styleSheet("report.css"), body);
    }

    static String styleSheet(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
