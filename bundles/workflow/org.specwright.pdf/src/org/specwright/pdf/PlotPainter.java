package org.specwright.pdf;

import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Draws the few elements of SVG that our plots are made of. A general renderer would turn their text into outlines, and
 * need the computer's fonts for it.
 */
final class PlotPainter {
    private static final Pattern POINT = Pattern.compile("([ML]?)(-?[\\d.eE+-]+) (-?[\\d.eE+-]+)");

    /** The distance of a quarter circle's control points, in radii. */
    private static final float ROUND = 0.5523f;

    /** From the middle of a line of text down to its baseline, in font sizes. */
    private static final float DROP = 0.35f;

    private final PDDocument document;
    private final Typefaces typefaces;
    private final PDFormContentStream out;
    private final float usualSize;
    private final Map<Float, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PlotPainter(PDDocument document, Typefaces typefaces, PDFormContentStream out, float usualSize) {
        this.document = document;
        this.typefaces = typefaces;
        this.out = out;
        this.usualSize = usualSize;
    }

    /** @param scale points for each pixel of the plot */
    static PDFormXObject paint(Element svg, float scale, PDDocument document, Typefaces typefaces) throws IOException {
        float height = scale * number(svg, "height");
        PDFormXObject form = new PDFormXObject(document);
        form.setResources(new PDResources());
        form.setBBox(new PDRectangle(scale * number(svg, "width"), height));
        try (PDFormContentStream out = new PDFormContentStream(form)) {
            out.transform(new Matrix(scale, 0, 0, -scale, 0, height));
            new PlotPainter(document, typefaces, out, number(svg, "font-size")).drawChildren(svg);
        }
        return form;
    }

    static float number(Element element, String attribute) {
        return Float.parseFloat(element.getAttribute(attribute));
    }

    private void drawChildren(Element parent) throws IOException {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && !element.getTagName().equals("title")) {
                out.saveGraphicsState();
                draw(element);
                out.restoreGraphicsState();
            }
        }
    }

    private void draw(Element element) throws IOException {
        if (element.getAttribute("fill").startsWith("#")) {
            out.setNonStrokingColor(java.awt.Color.decode(element.getAttribute("fill")));
        }
        if (element.hasAttribute("fill-opacity")) {
            out.setGraphicsStateParameters(
                    opacities.computeIfAbsent(number(element, "fill-opacity"), PlotPainter::translucent));
        }
        switch (element.getTagName()) {
            case "path" -> stroke(element);
            case "text" -> write(element);
            case "circle" -> fillCircle(number(element, "cx"), number(element, "cy"), number(element, "r"));
            case "polygon" -> {
                trace("M" + element.getAttribute("points"));
                out.fill();
            }
            case "rect" -> {
                addBox(element);
                out.fill();
            }
            case "svg" -> {
                addBox(element);
                out.clip();
                out.transform(Matrix.getTranslateInstance(number(element, "x"), number(element, "y")));
                drawChildren(element);
            }
            case "image" -> {
                String link = element.getAttribute("xlink:href");
                float height = number(element, "height");
                out.drawImage(
                        PDImageXObject.createFromByteArray(
                                document, Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1)), "plot"),
                        new Matrix(
                                number(element, "width"),
                                0,
                                0,
                                -height,
                                number(element, "x"),
                                number(element, "y") + height));
            }
            default ->
                throw new IllegalArgumentException(
                        "A plot holds the element " + element.getTagName() + ", which cannot be drawn in a PDF");
        }
    }

    private void addBox(Element box) throws IOException {
        out.addRect(number(box, "x"), number(box, "y"), number(box, "width"), number(box, "height"));
    }

    private void stroke(Element path) throws IOException {
        out.setStrokingColor(java.awt.Color.decode(path.getAttribute("stroke")));
        out.setLineWidth(number(path, "stroke-width"));
        out.setLineJoinStyle(1);
        if (path.hasAttribute("stroke-dasharray")) {
            String[] dashes = path.getAttribute("stroke-dasharray").split(" ");
            out.setLineDashPattern(new float[] {Float.parseFloat(dashes[0]), Float.parseFloat(dashes[1])}, 0);
        }
        trace(path.getAttribute("d"));
        out.stroke();
    }

    private void trace(String points) throws IOException {
        for (Matcher point = POINT.matcher(points); point.find(); ) {
            float x = Float.parseFloat(point.group(2));
            float y = Float.parseFloat(point.group(3));
            if (point.group(1).equals("M")) {
                out.moveTo(x, y);
            } else {
                out.lineTo(x, y);
            }
        }
    }

    private void fillCircle(float x, float y, float r) throws IOException {
        float k = ROUND * r;
        out.moveTo(x + r, y);
        out.curveTo(x + r, y + k, x + k, y + r, x, y + r);
        out.curveTo(x - k, y + r, x - r, y + k, x - r, y);
        out.curveTo(x - r, y - k, x - k, y - r, x, y - r);
        out.curveTo(x + k, y - r, x + r, y - k, x + r, y);
        out.fill();
    }

    private void write(Element label) throws IOException {
        float size = label.hasAttribute("font-size") ? number(label, "font-size") : usualSize;
        boolean bold = label.hasAttribute("font-weight");
        int[] letters =
                label.getTextContent().replaceAll("\\s", " ").codePoints().toArray();
        float width = 0;
        for (int letter : letters) {
            width += typefaces.fontOf(letter, bold).getStringWidth(Character.toString(letter)) * size / 1000;
        }
        Matcher upright = POINT.matcher(label.getAttribute("transform"));
        Matrix place = upright.find()
                ? new Matrix(0, -1, -1, 0, Float.parseFloat(upright.group(2)), Float.parseFloat(upright.group(3)))
                : new Matrix(1, 0, 0, -1, number(label, "x"), number(label, "y"));
        place.translate(
                -width * Map.of("middle", 0.5f, "end", 1f).getOrDefault(label.getAttribute("text-anchor"), 0f),
                -DROP * size);
        out.beginText();
        out.setTextMatrix(place);
        for (int letter : letters) {
            out.setFont(typefaces.fontOf(letter, bold), size);
            out.showText(Character.toString(letter));
        }
        out.endText();
    }

    private static PDExtendedGraphicsState translucent(float opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant(opacity);
        return state;
    }
}
