package org.specwright.ui.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.project.Names;
import org.specwright.project.Project;
import org.specwright.project.TrailExport;
import org.specwright.records.Audit;
import org.specwright.records.Backup;
import org.specwright.records.Discrepancy;
import org.specwright.records.Head;
import org.specwright.records.Restoration;
import org.specwright.records.Right;
import org.specwright.records.Safeguards;
import org.specwright.records.Salvage;
import org.specwright.records.Trail;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.StatusLine;
import org.specwright.ui.parts.Background;

/** The entries of File > Records. */
public final class RecordActions {
    private static final FileChoosers.Filter ZIP = FileChoosers.Filter.of("Backups", "zip");
    private static final int DISCREPANCIES_SHOWN = 12;

    private RecordActions() {}

    public static void backUp() {
        String title = "Back Up";
        Project project = OpenProject.get().project();
        project.trail().access().require(Right.INSPECT);
        if (Projects.settleUnsaved()) {
            FileChoosers.save(title, Names.stem(project.name()) + "-" + LocalDate.now() + ".zip", ZIP)
                    .ifPresent(zip -> Background.modal(title, progress -> Backup.write(project.folder(), zip, progress))
                            .ifPresent(head -> StatusLine.sayWritten(zip)));
        }
    }

    public static void restore() {
        String title = "Restore a Backup";
        FileChoosers.open(title, ZIP)
                .ifPresent(zip -> FileChoosers.folder("Restore Inside This Folder", Projects.home())
                        .ifPresent(parent -> {
                            String stem = String.valueOf(zip.getFileName()).replaceFirst("(?i)\\.zip$", "");
                            Path folder =
                                    parent.resolve(Names.free(stem, "-", name -> Files.exists(parent.resolve(name))));
                            Background.modal(title, progress -> Restoration.restore(zip, folder, progress))
                                    .ifPresent(head -> Projects.open(folder));
                        }));
    }

    public static void chooseDailyBackup() {
        String title = "Daily Backup";
        Trail trail = OpenProject.get().project().trail();
        trail.access().require(Right.ADMINISTER);
        Safeguards before = Safeguards.of(trail);
        if (before.backupFolder().isEmpty()) {
            FileChoosers.folder("Folder for the Daily Backups").ifPresent(folder -> {
                before.withBackupFolder(folder.toAbsolutePath().toString()).save(trail);
                Keeper.backUpIfDue();
                Dialogs.inform(
                        title,
                        "On each day on which the project is used, a backup is written to " + folder
                                + ". None is ever removed.");
            });
        } else if (Dialogs.confirm(
                title,
                "A backup is written to " + before.backupFolder()
                        + " each day. Stop that? You can then choose another folder.",
                "Stop")) {
            before.withBackupFolder("").save(trail);
        }
        OpenProject.get().change(project -> {});
    }

    public static void verify() {
        String title = "Verify";
        Path folder = OpenProject.get().project().folder();
        List<Head> heads = new ArrayList<>();
        boolean asked = new FormDialog(
                        title,
                        "This checks the trail, and every file and result that it seals. Give the head from a report to check as well that nothing up to that report was cut off.",
                        title,
                        form -> {
                            Text head = form.text("Head (optional)", "");
                            return () -> Optional.of(head.getText())
                                    .filter(text -> !text.isBlank())
                                    .map(Head::parse)
                                    .ifPresent(heads::add);
                        })
                .ask();
        if (asked) {
            Background.modal(title, progress -> Audit.of(folder, heads, progress))
                    .ifPresent(audit -> {
                        String text = listed(
                                audit.summary(),
                                Stream.concat(
                                                audit.discrepancies().stream().map(Discrepancy::sentence),
                                                audit.notes().stream())
                                        .toList());
                        if (audit.isSound()) {
                            Dialogs.inform(title, text);
                        } else {
                            Dialogs.error(title, new InputException(text));
                        }
                    });
        }
    }

    public static void exportTrail() {
        String title = "Export Trail";
        Trail trail = OpenProject.get().project().trail();
        trail.access().require(Right.INSPECT);
        FileChoosers.save(title, "Trail.csv", FileChoosers.Filter.of("CSV files", "csv"))
                .flatMap(file -> Background.modal(title, progress -> {
                    SpreadsheetText.write(
                            file,
                            out -> TrailExport.writeCsv(
                                    trail.newestFirst().peek(entry -> progress.checkCancelled()), out));
                    return file;
                }))
                .ifPresent(StatusLine::sayWritten);
    }

    /** For a project that no longer opens. */
    public static void salvage() {
        String title = "Salvage a Project";
        FileChoosers.folder(title, Projects.home()).ifPresent(folder -> {
            if (Dialogs.confirm(
                    title,
                    "This starts a new journal with all that the damaged one still holds, and keeps the damaged one. The trail will say so for good. A recent backup may hold more.",
                    "Salvage")) {
                if (Projects.isOpen(folder) && Projects.settleUnsaved()) {
                    Projects.show(Optional.empty());
                }
                if (!Projects.isOpen(folder)) {
                    Background.modal(title, progress -> Salvage.of(folder, progress))
                            .ifPresent(salvage -> {
                                Dialogs.inform(
                                        title,
                                        listed(
                                                salvage.summary(),
                                                salvage.losses().stream()
                                                        .map(Discrepancy::sentence)
                                                        .toList()));
                                Projects.open(folder);
                            });
                }
            }
        });
    }

    private static String listed(String summary, List<String> sentences) {
        return Stream.concat(Stream.of(summary), sentences.stream().limit(DISCREPANCIES_SHOWN))
                        .collect(Collectors.joining("\n\n"))
                + (sentences.size() > DISCREPANCIES_SHOWN
                        ? "\n\nAnd " + (sentences.size() - DISCREPANCIES_SHOWN)
                                + " more. The command line lists them all."
                        : "");
    }
}
