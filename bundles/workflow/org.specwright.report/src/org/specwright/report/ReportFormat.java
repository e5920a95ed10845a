package org.specwright.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.specwright.core.InputException;
import org.specwright.pdf.Pdf;

/** The forms in which a report is written. */
public enum ReportFormat {
    PDF,
    HTML;

    /** By the ending of a file. Any other is refused. */
    public static ReportFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(pdf|html?)")) {
            throw new InputException("A report is written as PDF or as a web page, which " + file
                    + " does not suggest. End its name in .pdf or .html.");
        }
        return name.endsWith(".pdf") ? PDF : HTML;
    }

    /** @param html any report */
    public void write(String html, OutputStream out) throws IOException {
        if (this == PDF) {
            Pdf.write(html, Page.styleSheet("paper.css"), out);
        } else {
            out.write(html.getBytes(StandardCharsets.UTF_8));
        }
    }
}
