package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.model.Model;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.tests.Cli;

class OutdatedModelTest {
    private static final String WARNING = "was built before the data set \"Mixtures\" was last changed";

    @TempDir
    Path folder;

    private Path data;
    private Path model;
    private Path published;

    @BeforeEach
    void changeTheDataOfAModel() {
        try (Project project = Project.create(folder, "Tablets")) {
            Item set = project.addData("Mixtures", Fixtures.mixtures(), "mixtures.csv");
            Item item = project.addModel("Assay", set, Fixtures.plan());
            Model built = Fixtures.model(Fixtures.plan());
            project.saveModel(item, built);
            data = set.file();
            model = item.file();
            published = project.publish(item, built).file();
            assertFalse(Cli.done("predict", model, data).err().contains(WARNING));
            project.saveData(set, Fixtures.withCell(Fixtures.mixtures(), "assay", 0, "1.5"), ExploreSettings.INITIAL);
        }
    }

    @Test
    void commandsWarnOfItAndNotOfAPublishedCopy() {
        assertTrue(Cli.done("predict", model, data).err().contains(WARNING));
        assertTrue(Cli.done("inspect", model).err().contains(WARNING));
        assertTrue(Cli.done("project", "publish", folder, "Assay").err().contains(WARNING));
        assertTrue(Cli.done("validate", model, data, "--json")
                .json()
                .get("warnings")
                .get(0)
                .asText()
                .contains(WARNING));
        assertFalse(Cli.done("predict", published, data).err().contains(WARNING));
    }

    @Test
    void aModelStillPredictsInADamagedProject() throws IOException {
        Files.writeString(folder.resolve("project.swproject"), "{");

        Cli run = Cli.done("predict", model, data);

        assertEquals(3, run.numbers("predicted")[2], 1e-9);
        assertTrue(run.err().contains("Cannot tell whether"), run.err());
    }
}
