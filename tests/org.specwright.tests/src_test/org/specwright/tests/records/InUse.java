package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.records.Journal;
import org.specwright.records.Sql;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** A project with a published model, three results and a reference value, on simulated mixtures. */
abstract class InUse {
    static final String PROPERTY = "fat=total";

    @TempDir
    Path home;

    Path folder;
    Path samples;

    @BeforeEach
    void work() {
        folder = home.resolve("my lab");
        samples = home.resolve("samples.csv");
        DataSet mixtures = Mixtures.of(20, 1);
        DataSet data = mixtures.with(new Column(PROPERTY, mixtures.column("y").cells()));
        Plan plan = Plan.of(Recipe.of(PROPERTY));
        Model model = Mixtures.calibrate(data, plan).model();
        try (Project project = Project.create(folder, "Lab")) {
            Item item = project.addModel("Assay", project.addData("Mixtures", data, ""), plan);
            project.saveModel(item, model);
            project.publish(item, model);
            project.addData("More", Mixtures.of(5, 9), "");
        }
        DataFiles.write(Mixtures.of(3, 1), samples, Notes.NONE);
        assertEquals(3, analyse().column("sample").size());
        Cli.done("routine", "reference", folder, 1, PROPERTY + "=1.5");
    }

    Cli analyse(Object... more) {
        return Cli.run(
                Stream.concat(Stream.of("routine", "analyse", folder, samples, "--model", "Assay v1"), Stream.of(more))
                        .toArray());
    }

    /** As somebody with a database tool would. */
    void sql(String script) {
        new Journal(journal(), Duration.ofSeconds(30)).write(connection -> Sql.execute(connection, script));
    }

    Path journal() {
        return folder.resolve("journal.sqlite");
    }

    static String results(Path project) {
        return Cli.done("routine", "results", project).out();
    }

    static void assertSays(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in " + text));
    }
}
