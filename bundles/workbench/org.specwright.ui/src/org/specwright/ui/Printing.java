package org.specwright.ui;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.pdf.PageImages;
import org.specwright.report.ReportFormat;
import org.specwright.ui.parts.Background;

/** Prints the pages of a report's PDF, so that paper and file look the same on every system. */
public final class Printing {
    private static final String TITLE = "Print";
    private static final int DOTS_PER_INCH = 250;

    private static Supplier<Optional<PrinterData>> choosing =
            () -> Optional.ofNullable(new PrintDialog(Dialogs.shell()).open());

    private Printing() {}

    /** For tests, which cannot work the system's own dialog. */
    public static void answerWith(Supplier<Optional<PrinterData>> answers) {
        choosing = answers;
    }

    static void print(String name, String html) {
        Optional<PrinterData> chosen = choosing.get();
        chosen.flatMap(data -> Background.modal(TITLE, progress -> pages(html, data, progress)))
                .ifPresent(pages -> print(name, pages, chosen.get()));
    }

    /** Each is held as a compressed picture, since a long report would not fit the memory otherwise. */
    private static List<byte[]> pages(String html, PrinterData data, Progress progress) {
        try {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            ReportFormat.PDF.write(html, pdf);
            List<byte[]> pages = new ArrayList<>();
            try (PageImages all = new PageImages(pdf.toByteArray())) {
                boolean ranged = data.scope == PrinterData.PAGE_RANGE;
                for (int page = ranged ? Math.max(1, data.startPage) : 1;
                        page <= Math.min(all.count(), ranged ? data.endPage : all.count());
                        page++) {
                    progress.checkCancelled();
                    progress.report("Setting the pages", (page - 1.0) / all.count());
                    pages.add(all.png(page - 1, DOTS_PER_INCH));
                }
                if (pages.isEmpty()) {
                    throw new InputException(
                            "The report has only " + Words.count(all.count(), "page") + ". Choose pages among those.");
                }
            }
            return pages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void print(String name, List<byte[]> pages, PrinterData data) {
        Printer printer = new Printer(data);
        try {
            if (!printer.startJob(name)) {
                throw new InputException(
                        "The printer " + data.name + " did not take the job. Check it, or export the report as PDF.");
            }
            GC gc = new GC(printer);
            for (byte[] page : pages) {
                printer.startPage();
                draw(new ImageData(new ByteArrayInputStream(page)), printer, gc);
                printer.endPage();
            }
            gc.dispose();
            printer.endJob();
        } finally {
            printer.dispose();
        }
    }

    /** The page is fitted to what the printer can reach, so that nothing is cut off on any size of paper. */
    private static void draw(ImageData page, Printer printer, GC gc) {
        Rectangle area = printer.getClientArea();
        double scale = Math.min((double) area.width / page.width, (double) area.height / page.height);
        int width = (int) (scale * page.width);
        Image image = new Image(printer, page);
        gc.drawImage(image, 0, 0, page.width, page.height, area.x + (area.width - width) / 2, area.y, width, (int)
                (scale * page.height));
        image.dispose();
    }
}
