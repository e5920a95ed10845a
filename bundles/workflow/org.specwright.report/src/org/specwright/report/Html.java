package org.specwright.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Markup;
import org.specwright.plot.draw.Svg;

/** A piece of a page. Text gets into one only through {@link #text}, so it is always escaped. */
final class Html {
    static final Html NOTHING = new Html("");

    private static final int PLOT_HEIGHT = 290;
    private static final int HALF_WIDTH = 400;
    private static final int FULL_WIDTH = 816;

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    static Html text(String text) {
        return new Html(Markup.escaped(text));
    }

    /** @param selector an element's name, and optionally a class, as in {@code td.number} */
    static Html tag(String selector, Html... children) {
        String[] parts = selector.split("\\.");
        String style = parts.length > 1 ? " class=\"" + parts[1] + "\"" : "";
        return new Html("<" + parts[0] + style + ">" + join(Stream.of(children)) + "</" + parts[0] + ">");
    }

    static Html tag(String selector, String text) {
        return tag(selector, text(text));
    }

    static Html join(Stream<Html> pieces) {
        return new Html(
                pieces.map(Html::toString).filter(piece -> !piece.isEmpty()).collect(Collectors.joining("\n")));
    }

    static Html join(Html... pieces) {
        return join(Stream.of(pieces));
    }

    /** @param page as {@link Page#html} gave it, whose footer is left out */
    static Html bodyOf(String page) {
        return new Html(page.substring(page.indexOf("<body>") + "<body>".length(), page.lastIndexOf("<footer>")));
    }

    static Html picture(String address, String description) {
        return new Html("<img src=\"" + Markup.escaped(address) + "\" alt=\"" + Markup.escaped(description) + "\"/>");
    }

    /** A plot that shares its row with another. */
    static Html plot(Plot plot, String caption) {
        return figure("figure", plot, HALF_WIDTH, caption);
    }

    static Html widePlot(Plot plot, String caption) {
        return figure("figure.wide", plot, FULL_WIDTH, caption);
    }

    private static Html figure(String selector, Plot plot, int width, String caption) {
        return tag(
                selector,
                new Html(Svg.of(plot, width, PLOT_HEIGHT)),
                caption.isEmpty() ? NOTHING : tag("figcaption", caption));
    }

    boolean isEmpty() {
        return markup.isEmpty();
    }

    @Override
    public String toString() {
        return markup;
    }
}
