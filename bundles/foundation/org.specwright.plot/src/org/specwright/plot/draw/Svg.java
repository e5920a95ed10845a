package org.specwright.plot.draw;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.plot.Plot;

/** Writes a plot as SVG that needs no other file and can stand inside HTML. */
public final class Svg implements Surface {
    private static final double LABEL_SIZE = 11;
    private static final double TITLE_SIZE = 13;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Plot plot, int width, int height) {
        return of(new Figure(plot, Extent.of(plot), width, height));
    }

    public static String of(Figure wanted) {
        Svg svg = new Svg();
        Figure figure = wanted.withRoomForLegend(svg);
        svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("role", "img");
        svg.set("width", figure.width()).set("height", figure.height());
        svg.set("viewBox", "0 0 " + figure.width() + " " + figure.height());
        svg.set("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
                .set("font-size", LABEL_SIZE);
        svg.out.append('>');
        svg.open("title").close("title", figure.plot().title());
        figure.paint(svg);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean finite = Double.isFinite(x[i] + y[i]);
            if (finite) {
                path.append(joined ? 'L' : 'M').append(number(x[i])).append(' ').append(number(y[i]));
            }
            joined = finite;
        }
        if (!path.isEmpty()) {
            open("path").set("d", path.toString()).set("fill", "none").set("stroke", hex(colour));
            set("stroke-width", width).set(dashed ? "stroke-dasharray" : "stroke-linejoin", dashed ? "5 4" : "round");
            out.append("/>\n");
        }
    }

    @Override
    public void fill(Box box, int colour, double opacity) {
        open("rect").place(box).filled(colour, opacity);
    }

    @Override
    public void symbol(Symbol symbol, double x, double y, double radius, int colour, double opacity) {
        if (symbol == Symbol.CIRCLE) {
            open("circle").set("cx", x).set("cy", y).set("r", radius);
        } else {
            open("polygon")
                    .set(
                            "points",
                            Arrays.stream(symbol.corners(x, y, radius))
                                    .mapToObj(Svg::number)
                                    .collect(Collectors.joining(" ")));
        }
        filled(colour, opacity);
    }

    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        open("text").set("x", x).set("y", y).set("dy", "0.35em").set("fill", hex(colour));
        if (face == Face.TITLE) {
            set("font-size", TITLE_SIZE).set("font-weight", "bold");
        }
        close("text", text);
    }

    @Override
    public void label(String text, double x, double y, Anchor anchor, int colour) {
        open("text").set("x", x).set("y", y).set("dy", "0.35em").set("text-anchor", Words.of(anchor));
        set("fill", hex(colour)).close("text", text);
    }

    @Override
    public void uprightText(String text, double x, double y, int colour) {
        open("text").set("transform", "translate(" + number(x) + " " + number(y) + ") rotate(-90)");
        set("dy", "0.35em")
                .set("text-anchor", "middle")
                .set("fill", hex(colour))
                .close("text", text);
    }

    /** The reader's program chooses the font, so this allows for DejaVu Sans, the widest that it may fall back on. */
    @Override
    public double width(String text, Face face) {
        double ems = text.codePoints().mapToDouble(Svg::ems).sum();
        return ems * (face == Face.TITLE ? TITLE_SIZE * 1.14 : LABEL_SIZE);
    }

    @Override
    public double lineHeight() {
        return 14;
    }

    @Override
    public void raster(Raster raster, Box box) {
        open("image").place(box).set("preserveAspectRatio", "none");
        // The older xlink form is the one that office programs and browsers all read.
        set("xmlns:xlink", "http://www.w3.org/1999/xlink");
        set("xlink:href", "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(raster)));
        out.append("/>\n");
    }

    @Override
    public void within(Box box, Runnable drawing) {
        open("svg").place(box).out.append(">\n");
        drawing.run();
        out.append("</svg>\n");
    }

    private static double ems(int letter) {
        if (letter >= 0x2E80 || "mwMW%@…".indexOf(letter) >= 0) {
            return letter >= 0x2E80 ? 1 : 0.98;
        }
        if (" .,:;'!|()[]/-fijlrtI²¹⁻".indexOf(letter) >= 0) {
            return 0.34;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.63;
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private Svg set(String attribute, double value) {
        return set(attribute, number(value));
    }

    private Svg place(Box box) {
        return set("x", box.x()).set("y", box.y()).set("width", box.width()).set("height", box.height());
    }

    private void filled(int colour, double opacity) {
        set("fill", hex(colour));
        if (opacity < 1) {
            set("fill-opacity", opacity);
        }
        out.append("/>\n");
    }

    private void close(String element, String text) {
        out.append('>')
                .append(Markup.escaped(text))
                .append("</")
                .append(element)
                .append(">\n");
    }

    private static String number(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }
}
