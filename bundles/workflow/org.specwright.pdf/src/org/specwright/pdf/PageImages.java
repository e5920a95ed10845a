package org.specwright.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The pages of a PDF as pixels, which every system's printer takes. */
public final class PageImages implements AutoCloseable {

    private final PDDocument document;

    public PageImages(byte[] pdf) throws IOException {
        Typefaces.keepFromSearching();
        document = Loader.loadPDF(pdf);
    }

    public int count() {
        return document.getNumberOfPages();
    }

    /** @param page counted from 0 */
    public byte[] png(int page, int dotsPerInch) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(new PDFRenderer(document).renderImageWithDPI(page, dotsPerInch), "png", out);
        }
        return png.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
