package org.specwright.tests.routine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.ResultLimits;
import org.specwright.project.Project;
import org.specwright.routine.LineFilter;
import org.specwright.routine.Published;
import org.specwright.routine.Recorded;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.tests.Mixtures;

/** A project with one published model, Assay v1, on simulated mixtures. */
abstract class AtWork {
    @TempDir
    Path home;

    Path folder;
    ResultLog log;
    Model model;
    Published assay;
    final List<Recorded> shown = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    @BeforeEach
    void publishAModel() {
        folder = home.resolve("project");
        DataSet data = Mixtures.of(30, 1);
        Plan plan = Plan.of(Recipe.of("y").withSteps(List.of()))
                .with(new ResultLimits(ResultLimits.Bounds.parse("..50"), ResultLimits.Bounds.parse("..100")));
        model = Mixtures.calibrate(data, plan).model();
        try (Project project = Project.create(folder, "Routine")) {
            assay = Published.of(
                    project.publish(project.addModel("Assay", project.addData("Mixtures", data, ""), plan), model));
        }
        log = new ResultLog(folder);
    }

    Routine routine(Response response) {
        return new Routine(new ResultLog(folder), List.of(assay), "", response, shown::add, notes::add);
    }

    Path inbox() throws IOException {
        return Files.createDirectories(home.resolve("inbox"));
    }

    static DataSet named(DataSet data, String... names) {
        Spectra first = data.spectra().select(IntStream.range(0, names.length).toArray());
        return new DataSet(new Spectra(first.axis(), first.signal(), List.of(names), first.values()), List.of());
    }

    /** The second is a thousand times too strong. */
    static DataSet withViolation(String... names) {
        return named(Mixtures.withRow(Mixtures.of(names.length, 2), 1, value -> 1000 * value), names);
    }

    List<String> recordedNames() {
        return log.lines(LineFilter.ALL).map(line -> line.sample().name()).toList();
    }
}
