package org.specwright.ui;

import java.util.function.Function;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.Progress;
import org.specwright.core.store.WholeFile;
import org.specwright.report.ReportFormat;
import org.specwright.ui.parts.Background;

/** Where a report goes: to a file that the user chooses, or to a printer. */
public enum ReportOutlet {
    FILE("Export Report"),
    PRINTER("Print");

    private final String title;

    ReportOutlet(String title) {
        this.title = title;
    }

    /** File > Print is the Report command with a parameter, so whatever has a report can be printed. */
    public static ReportOutlet askedBy(@Nullable ExecutionEvent event) {
        return event != null && event.getParameter("print") != null ? PRINTER : FILE;
    }

    public String title() {
        return title;
    }

    /** @param name suggested for the file, without its ending */
    public void send(String name, Function<Progress, String> report) {
        Dialogs.attempt(
                title,
                () -> Background.modal(title, report).ifPresent(html -> {
                    if (this == PRINTER) {
                        Printing.print(name, html);
                    } else {
                        write(name, html);
                    }
                }));
    }

    private void write(String name, String html) {
        FileChoosers.save(
                        title,
                        name + ".pdf",
                        FileChoosers.Filter.of("PDF documents", "pdf"),
                        FileChoosers.Filter.of("Web pages", "html"))
                .flatMap(file -> Background.modal(title, progress -> {
                    ReportFormat format = ReportFormat.of(file);
                    WholeFile.write(file, out -> format.write(html, out));
                    return file;
                }))
                .ifPresent(StatusLine::sayWritten);
    }
}
