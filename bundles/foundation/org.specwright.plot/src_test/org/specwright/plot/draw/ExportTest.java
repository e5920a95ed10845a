package org.specwright.plot.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Role;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportTest {
    private static List<Element> elements(Plot plot, String tag) throws Exception {
        byte[] svg = Svg.of(plot, 300, 220).getBytes(StandardCharsets.UTF_8);
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Plot plot) throws Exception {
        return elements(plot, "text").stream().map(Element::getTextContent).toList();
    }

    private static String csv(Plot plot) throws IOException {
        StringWriter out = new StringWriter();
        PlotCsv.write(plot, out);
        return out.toString();
    }

    @Test
    void markupInALabelStaysText() throws Exception {
        Plot plot = new Plot(
                "<b>x</b>\u0001", Scale.of("a & \"b\""), Scale.of("y"), List.of(new Layer.Limit("<i>", true, 1)));

        assertTrue(texts(plot).containsAll(List.of("a & \"b\"", "<i>")));
        assertEquals(List.of(), elements(plot, "b"));
    }

    @Test
    void valuesThatAreNotFiniteNeverReachTheSvg() throws Exception {
        double[] x = {1, 2, 3, Double.NaN};
        double[] y = {1, Double.POSITIVE_INFINITY, 3, 4};
        Plot plot = Plots.of(
                new Layer.Points(x, y, Plots.marks(new Colouring.Classes(List.of(""), new int[4]), 4)),
                new Layer.Bars("", x, y, 1, 0),
                new Layer.Band(Double.NaN, 2),
                new Layer.Limit("none", false, Double.NaN));

        assertEquals(2, elements(plot, "circle").size());
        assertFalse(
                Pattern.compile("NaN|Infinity").matcher(Svg.of(plot, 300, 220)).find());
    }

    @Test
    void manyCurvesBecomeAPictureThatOtherProgramsRead() throws Exception {
        Matrix values = Matrix.generate(100, 1000, (curve, point) -> curve % 2);
        Plot plot = Plots.of(new Layer.Curves(Axis.even(AxisUnit.NANOMETRE, 0, 1, 1000), values, Plots.marks(100)));

        String address = elements(plot, "image").get(0).getAttribute("xlink:href");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(address.split(",")[1])));

        int pixel = image.getRGB(100, (int) (image.getHeight() * 0.06 / 1.12));
        assertEquals(0x00, pixel >> 16 & 0xFF, 2);
        assertEquals(0x72, pixel >> 8 & 0xFF, 2);
        assertEquals(0xB2, pixel & 0xFF, 2);
        assertEquals(0, image.getRGB(100, image.getHeight() / 2) >>> 24);
    }

    @Test
    void straightAndCurvedLimitsAreDashed() throws Exception {
        double[] x = {1, 2};
        Plot plot = Plots.of(
                new Layer.Line("", x, x, 0, false),
                new Layer.Line("", x, x, 0, false, true),
                new Layer.Limit("", true, 1.5));

        assertEquals(
                2,
                elements(plot, "path").stream()
                        .filter(path -> path.hasAttribute("stroke-dasharray"))
                        .count());
    }

    @Test
    void theLegendListsTheClassesThatOccur() throws Exception {
        double[] x = {1, 2};
        List<String> texts = texts(Plots.of(new Layer.Points(
                x, x, Plots.marks(Colouring.byRole(List.of(Role.TEST, Role.OUTLIER)), 2))));

        assertTrue(texts.containsAll(List.of("test", "outlier")));
        assertFalse(texts.contains("calibration"));
    }

    @Test
    void aGradientShowsItsEndsAndWhatGreyMeans() throws Exception {
        double[] x = {1, 2, 3};
        Colouring fat = new Colouring.Gradient("fat", new double[] {12.25, Double.NaN, 47.75});

        assertTrue(texts(Plots.of(new Layer.Points(x, x, Plots.marks(fat, 3))))
                .containsAll(List.of("fat", "12.25", "47.75", "no value")));
    }

    @Test
    void classesThatFindNoRoomAreCounted() throws Exception {
        List<String> labels =
                IntStream.range(0, 200).mapToObj(i -> "batch " + i).toList();
        Colouring batches = new Colouring.Classes(labels, Vectors.indices(200));

        List<String> texts =
                texts(Plots.of(new Layer.Points(new double[200], new double[200], Plots.marks(batches, 200))));

        assertTrue(
                texts.contains(
                        "+" + (200 - texts.stream().filter(labels::contains).count()) + " more"),
                texts.toString());
    }

    @Test
    void csvHoldsEveryDigitAndKeepsNamesText() throws IOException {
        Marks marks =
                new Marks(new int[] {0, 1}, List.of("=1+1", "b"), Colouring.byRole(List.of(Role.TEST, Role.OUTLIER)));
        Plot plot = Plots.of(
                new Layer.Points(new double[] {0.1 + 0.2, 2}, new double[] {-1, Double.NaN}, marks),
                new Layer.Limit("95 %", false, 7));

        assertEquals("sample,series,x,y\n'=1+1,test,0.30000000000000004,-1\nb,outlier,2,\n,95 %,,7\n", csv(plot));
    }

    @Test
    void csvGivesEachCurveARow() throws IOException {
        Plot plot = Plots.of(
                Plots.curves(new double[] {1, 2}, new double[] {3, 4}),
                new Layer.Line("mean", new double[] {0}, new double[] {2}, 0, false));

        assertEquals("sample,series,0,1\ns0,all,1,2\ns1,all,3,4\n\nsample,series,x,y\n,mean,0,2\n", csv(plot));
    }
}
