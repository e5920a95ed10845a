package org.specwright.ui;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.specwright.core.Progress;
import org.specwright.core.store.WholeFile;

/** Writes an HTML report to a file that the user chooses. */
public final class ReportFile {
    private static final String TITLE = "Export Report";

    private ReportFile() {}

    /** @param name suggested for the file, without its ending */
    public static void export(String name, Function<Progress, String> report) {
        Dialogs.attempt(TITLE, () -> Background.modal(TITLE, report).ifPresent(html -> write(name, html)));
    }

    private static void write(String name, String html) {
        FileChoosers.save(TITLE, name + ".html", FileChoosers.Filter.of("Web pages", "html"))
                .ifPresent(file -> {
                    WholeFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
                    StatusLine.sayWritten(file);
                });
    }
}
