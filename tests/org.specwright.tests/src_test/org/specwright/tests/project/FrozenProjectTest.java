package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.tests.project.Fixtures.names;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Prediction;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.records.Act;
import org.specwright.records.TrailEntry;

/** A project in version 1 of every format. Users have such files, so never write these again: add a newer folder. */
class FrozenProjectTest {
    private static final Path FROZEN =
            Path.of(System.getProperty("specwright.checkout"), "tests/org.specwright.tests/frozen/project-1");

    private Project project;

    @BeforeEach
    void openCopy(@TempDir Path temporary) throws IOException {
        Fixtures.copy(FROZEN, temporary.resolve("copy"));
        project = Project.open(temporary.resolve("copy"));
    }

    @AfterEach
    void close() {
        project.close();
    }

    @Test
    void theProjectFileGivesNamesLinksAndDeletions() {
        assertEquals("Frozen & simulated", project.name());
        assertEquals(List.of("Mixtures µ"), names(project.items(Kind.DATA_SET)));
        assertEquals(
                List.of("Assay", "Unfinished"),
                names(project.modelsOf(project.items(Kind.DATA_SET).get(0))));
        assertEquals(List.of("Dropped"), names(project.catalogue().deleted()));
        Item published = project.items(Kind.PUBLISHED).get(0);
        assertEquals(1, published.number());
        assertEquals("Assay", published.source().orElseThrow().name());
    }

    @Test
    void theDataSetGivesImportedValuesEditsAndSettings() {
        StoredData stored = project.readData(project.items(Kind.DATA_SET).get(0));
        assertEquals(Fixtures.mixtures(), stored.imported());
        assertEquals("mixtures.csv", stored.origin());
        assertEquals("renamed", stored.current().spectra().names().get(5));
        assertEquals(
                List.of(
                        Column.ofNumbers("assay", new double[] {1, 2, 3, 4, 5, 6, 7, 8}),
                        new Column("set", List.of("", "", "outlier", "", "", "", "", ""))),
                stored.current().columns());
        assertEquals(
                new ExploreSettings(Call.parseChain("snv"), Call.parse("pca(components=2)"), 0.01, Optional.empty()),
                stored.exploration());
    }

    @Test
    void thePlanFileGivesARecipeThatDoesNotCompute() {
        Plan expected = Plan.of(Recipe.of("water").withMethod(Call.parse("absent(depth=2)")))
                .withRole(new int[] {0, 1}, Role.VALIDATION)
                .withLaboratoryError(OptionalDouble.of(0.25));
        assertEquals(expected, project.readPlan(project.items(Kind.MODEL).get(1)));
    }

    @Test
    void theModelsPredictTheAssayThatTheFirstPointHolds() {
        for (Kind kind : List.of(Kind.MODEL, Kind.PUBLISHED)) {
            Model model = project.readAnalyser(project.items(kind).get(0))
                    .map(Model.class::cast)
                    .orElseThrow();
            List<Prediction> predictions = model.predict(Fixtures.mixtures().spectra(), Notes.NONE, Progress.NONE);
            assertEquals(3, predictions.get(2).predicted(), 1e-9);
        }
    }

    @Test
    void theJournalGivesItsHistoryAndTakesMore() {
        project.rename("Thawed");
        List<Act> history = project.history().stream().map(TrailEntry::act).toList();
        assertEquals(11, history.size());
        assertEquals(
                List.of("analyst", "Created project", "Frozen & simulated"),
                List.of(
                        history.get(10).user(),
                        history.get(10).action(),
                        history.get(10).subject()));
    }
}
