package org.specwright.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Sets a report's page as a PDF with embedded fonts. It fetches nothing: pictures must be inside the page. */
public final class Pdf {
    /** A folded part with more rows than this would fill dozens of sheets. */
    private static final int MOST_FOLDED_ROWS = 1000;

    private Pdf() {}

    /**
     * @param html well-formed XML with one {@code style} element
     * @param css takes that element's place. It may use neither flex, grid nor variables.
     */
    public static void write(String html, String css, OutputStream out) throws IOException {
        XRLog.setLoggingEnabled(false);
        Document page = parse(html);
        try (PDDocument document = new PDDocument()) {
            Typefaces typefaces =
                    new Typefaces(document, page.getDocumentElement().getTextContent());
            page.getElementsByTagName("style")
                    .item(0)
                    .setTextContent("body { font-family: " + typefaces.families(Typefaces.TEXT)
                            + "; } code, pre { font-family: " + typefaces.families(Typefaces.FIXED) + "; }" + css);
            shortenFolded(page);
            spellOut(page.getDocumentElement(), typefaces);
            PdfRendererBuilder builder = new PdfRendererBuilder();
            typefaces.offerTo(builder);
            builder.usePDDocument(document).withProducer("Specwright");
            builder.useExternalResourceAccessControl(
                    (uri, type) -> uri.startsWith("data:"), ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
            builder.useSVGDrawer(new PlotPictures(typefaces)).withW3cDocument(page, "");
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.createPDFWithoutClosing();
                typefaces.embedAll();
                ByteArrayOutputStream whole = new ByteArrayOutputStream();
                document.save(whole);
                whole.writeTo(out);
            }
        }
    }

    private static Document parse(String html) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html.substring(html.indexOf("<html")))));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalArgumentException("The page is not well formed", e);
        }
    }

    private static void shortenFolded(Document page) {
        NodeList folded = page.getElementsByTagName("details");
        for (int i = 0; i < folded.getLength(); i++) {
            Element part = (Element) folded.item(i);
            if (part.getElementsByTagName("tr").getLength() > MOST_FOLDED_ROWS) {
                part.setTextContent(part.getElementsByTagName("summary").item(0).getTextContent()
                        + ": too many for paper. The report as a web page has them.");
            }
        }
    }

    private static void spellOut(Node node, Typefaces typefaces) {
        if (node.getNodeType() == Node.TEXT_NODE) {
            node.setNodeValue(typefaces.printable(node.getNodeValue()));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            spellOut(child, typefaces);
        }
    }
}
