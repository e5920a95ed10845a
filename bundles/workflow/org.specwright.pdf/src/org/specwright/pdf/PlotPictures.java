package org.specwright.pdf;

import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.w3c.dom.Element;

/** Gives each plot of a page its size and its place. */
@NonNullByDefault({})
record PlotPictures(Typefaces typefaces) implements SVGDrawer {
    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext context, double cssWidth, double cssHeight, double dotsPerPixel) {
        float ownWidth = PlotPainter.number(svg, "width");
        float ownHeight = PlotPainter.number(svg, "height");
        int width = (int) cssWidth;
        int height = Math.round(width * ownHeight / ownWidth);
        return new SVGImage() {
            @Override
            public int getIntrinsicWidth() {
                return width;
            }

            @Override
            public int getIntrinsicHeight() {
                return height;
            }

            @Override
            public void drawSVG(OutputDevice output, RenderingContext rendering, double x, double y) {
                PdfBoxOutputDevice device = (PdfBoxOutputDevice) output;
                try {
                    PDFormXObject picture = PlotPainter.paint(
                            svg, width / device.getDotsPerPoint() / ownWidth, device.getWriter(), typefaces);
                    device.drawPdfAsImage(picture, new Rectangle((int) x, (int) y, width, height), width, height);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {
        // Plots are set in the document's own fonts.
    }

    @Override
    public void addFontFile(File file, String family, Integer weight, BaseRendererBuilder.FontStyle style) {
        // As above.
    }

    @Override
    public void close() {
        // It holds nothing of its own.
    }
}
