package org.specwright.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.Progress;
import org.specwright.core.store.WholeFile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.records.Trail;
import org.specwright.report.RecordSection;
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
        Optional<Trail> trail = OpenProject.find().map(open -> open.project().trail());
        Optional<Item> published =
                Editors.active().filter(item -> item.kind() == Kind.PUBLISHED && Editors.areInSight());
        Function<Progress, String> sealed = report.andThen(html -> trail.map(own -> RecordSection.addedTo(
                        html,
                        own,
                        published.map(item -> item.signable().signatures()).orElse(List.of())))
                .orElse(html));
        Dialogs.attempt(
                title,
                () -> Background.modal(title, sealed).ifPresent(html -> {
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
