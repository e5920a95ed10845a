package org.specwright.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.specwright.core.store.Reserved;
import org.specwright.model.ModelFile;
import org.specwright.records.Head;
import org.specwright.records.Signable;
import org.specwright.records.Signature;
import org.specwright.records.Trail;

/** What ties a report to a project: the signatures of what it shows, and the head of the trail. */
public final class RecordSection {
    private static final String FOOTER = "<footer>";
    private static final String MARK = "<div class=\"record\">";

    private RecordSection() {}

    /** Returns the report with the section at its end, unless it has one. */
    public static String addedTo(String report, Trail trail, List<Signature> signatures) {
        int footer = report.lastIndexOf(FOOTER);
        if (footer < 0 || report.contains(MARK)) {
            return report;
        }
        Head head = trail.head();
        Html section = Html.tag(
                "div.record",
                Html.tag("h2", "Record"),
                signatures.isEmpty()
                        ? Html.NOTHING
                        : Page.list(signatures.stream().map(Signature::text).toList()),
                Html.tag(
                        "p.small",
                        "Verifying the project against this head of its trail shows whether anything up to this report has been altered or cut off: "
                                + head.number() + ":" + head.hash().replaceAll(".{16}(?=.)", "$0 ")));
        return report.substring(0, footer) + section + report.substring(footer);
    }

    /** For a report on these files, of which some may lie in a project. */
    public static String addedTo(String report, List<Path> files) {
        // Without the note of its head, a project is of an earlier release and has no trail yet.
        Optional<Path> project = files.stream()
                .flatMap(file -> Reserved.projectOf(file).stream())
                .filter(folder -> Files.exists(folder.resolve(Head.FILE)))
                .findFirst();
        if (project.isEmpty()) {
            return report;
        }
        Trail trail = Trail.of(project.get());
        return addedTo(
                report,
                trail,
                files.stream()
                        .filter(file -> Reserved.projectOf(file).equals(project)
                                && Files.isRegularFile(file)
                                && ModelFile.isModel(file))
                        .flatMap(file ->
                                Signable.ofFile(trail, Reserved.nameIn(project.get(), file)).signatures().stream())
                        .distinct()
                        .toList());
    }
}
