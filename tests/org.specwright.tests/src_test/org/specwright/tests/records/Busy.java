package org.specwright.tests.records;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.io.ImportOptions;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.Backup;
import org.specwright.routine.Estimate;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Published;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;

/** A second program that saves, measures and backs up at once, and prints each thing as soon as it is done. */
final class Busy {
    private Busy() {}

    /** The arguments are the project, a file of spectra, and the folder for backups. */
    public static void main(String[] arguments) {
        Project project = Project.open(Path.of(arguments[0]));
        Item more = project.named("More", Kind.DATA_SET);
        DataSet data = project.readData(more).current();
        long first = Long.parseLong(
                        data.find("save").map(column -> column.cells().get(0)).orElse("0"))
                + 1;
        Routine routine = new Routine(
                new ResultLog(project.folder()),
                List.of(Published.named(project, "Assay v1")),
                "",
                Response.NONE,
                shown -> System.out.println("measured " + shown.number() + " "
                        + shown.lines().get(0).outcome().number(Estimate::predicted)),
                Notes.NONE);
        ExistingFiles samples = new ExistingFiles(
                List.of(Path.of(arguments[1])), ImportOptions.NONE, Optional.empty(), Notes.NONE, Progress.NONE);
        repeat(round -> {
            project.saveData(
                    more,
                    data.with(new Column("save", Collections.nCopies(data.count(), String.valueOf(first + round)))),
                    ExploreSettings.INITIAL);
            System.out.println("saved " + (first + round));
            System.out.println("added " + project.addData("Extra", data, "").id());
        });
        repeat(round -> samples.analyse(routine, Progress.NONE));
        repeat(round -> System.out.println(
                "backup " + Backup.write(project.folder(), Path.of(arguments[2], "last.zip"), Progress.NONE)));
    }

    /** Should the test itself die, nobody reads the lines and printing fails. */
    private static void repeat(LongConsumer work) {
        new Thread(() -> LongStream.iterate(0, round -> !System.out.checkError(), round -> round + 1)
                        .forEach(work))
                .start();
    }
}
