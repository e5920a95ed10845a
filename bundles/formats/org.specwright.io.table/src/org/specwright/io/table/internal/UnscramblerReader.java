package org.specwright.io.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.text.Numbers;
import org.specwright.io.spi.Blocks;
import org.specwright.io.spi.Detectors;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.MissingMarks;
import org.specwright.io.spi.Stacking;
import org.specwright.io.spi.Times;
import org.specwright.io.spi.ZipArchive;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A project of Unscrambler X: a zip archive in which XML describes each matrix. A matrix is read like any table. */
public final class UnscramblerReader implements SpectraReader<UnscramblerReader.Settings> {

    /** Whatever is left open is detected. */
    public record Settings(
            @Setting(label = "Matrix", help = "Its name in the project. Otherwise the first is read.")
            String matrix,

            @Setting(label = "Spectra in", initial = "auto", help = Hints.LAYOUT_HELP)
            Layout layout,

            @Setting(label = "Variables", help = Hints.VARIABLES_HELP)
            String variables,

            @Setting(label = "Summary rows", initial = "auto", help = Hints.EXTRAS_HELP)
            Extras extras) {}

    private static final String PROJECT = "Project.xml";
    private static final int LONGEST_XML = 1 << 26;

    @Override
    public Confidence recognise(Source source) {
        List<String> names = ZipArchive.namesIn(source);
        return names.contains(PROJECT) && names.contains("workspace.xml") ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, Settings settings) throws IOException {
        ZipArchive archive = ZipArchive.of(source);
        Map<String, String> parts = new LinkedHashMap<>();
        for (Element data : below(parse(archive, PROJECT), "data")) {
            if (data.getAttribute("type").equals("matrix")) {
                String name = data.getAttribute("name");
                parts.put(parts.containsKey(name) ? name + " " + (parts.size() + 1) : name, path(data, "target"));
            }
        }
        if (parts.isEmpty()) {
            throw new InputException("The project holds no matrix of data.");
        }
        String chosen = Blocks.choose(source, "matrix", settings.matrix(), List.copyOf(parts.keySet()));
        Grid grid = Grid.of(
                rows(archive, parse(archive, parts.getOrDefault(chosen, ""))).iterator());
        Hints hints = new Hints(
                settings.layout(),
                OptionalInt.empty(),
                "",
                settings.variables(),
                "",
                settings.extras(),
                Detectors.Overlap.AUTO,
                false);
        Stacking stack = new Stacking();
        SpectraBatches.read(Table.of(grid, NumberStyle.POINT, hints, source), hints, source, stack::add);
        return stack.whole();
    }

    private static Stream<Row> rows(ZipArchive archive, Element matrix) throws IOException {
        int[] size = Times.numbersIn(matrix.getAttribute("size"));
        List<Element> data = below(matrix, "data");
        if (size.length != 2 || data.isEmpty() || !matrix.getAttribute("dtype").equals("0")) {
            throw new InputException("The matrix \"" + matrix.getAttribute("name")
                    + "\" does not hold plain numbers in two dimensions. Export it as MATLAB or ASCII.");
        }
        ByteBuffer values =
                ByteBuffer.wrap(archive.bytes(path(data.get(0), "path"))).order(ByteOrder.LITTLE_ENDIAN);
        int start = IntStream.of(Times.numbersIn(data.get(0).getAttribute("offset")))
                .sum();
        if (start + 4L * Limits.values(size[0], size[1]) > values.limit()) {
            throw new InputException(
                    "The matrix has fewer values than its size announces. The file is corrupt: copy or save it again.");
        }
        List<List<String>> ofRows = headers(matrix, "0");
        List<List<String>> ofColumns = headers(matrix, "1");
        int front = ofRows.size();
        Stream<Row> top = ofColumns.stream()
                .map(headings -> TextRow.of(Stream.concat(
                                IntStream.range(0, front).mapToObj(i -> i == 0 ? Headings.SAMPLE : "label " + (i + 1)),
                                headings.stream())
                        .toList()));
        return Stream.concat(top, IntStream.range(0, size[0]).mapToObj(index -> {
            SheetRow row = new SheetRow(ofColumns.size() + index + 1, front + size[1], false);
            IntStream.range(0, front)
                    .filter(i -> index < ofRows.get(i).size())
                    .forEach(i -> row.put(i, ofRows.get(i).get(index)));
            for (int column = 0; column < size[1]; column++) {
                float value = values.getFloat(start + 4 * (index * size[1] + column));
                // The shortest decimal of a single-precision number is the one that was typed or imported.
                row.put(
                        front + column,
                        MissingMarks.isKnown(value) ? Double.NaN : Numbers.parse(Float.toString(value)));
            }
            return row;
        }));
    }

    private static List<List<String>> headers(Element matrix, String type) {
        return below(matrix, "v").stream()
                .filter(header -> header.getAttribute("htype").equals(type))
                .map(header -> List.of(String.valueOf(header.getTextContent()).split("\t", -1)))
                .toList();
    }

    private static String path(Element element, String attribute) {
        return element.getAttribute(attribute).replace('\\', '/');
    }

    private static List<Element> below(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .map(Element.class::cast)
                .toList();
    }

    private static Element parse(ZipArchive archive, String name) throws IOException {
        try (InputStream in = Limits.unpacked(archive.open(name), 0, LONGEST_XML)) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(in).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(name, e);
        }
    }
}
