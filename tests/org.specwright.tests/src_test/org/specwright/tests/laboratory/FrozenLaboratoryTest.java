package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.formula.Formula;
import org.specwright.model.ModelFile;
import org.specwright.model.profile.Profile;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Notation;
import org.specwright.model.result.Result;
import org.specwright.project.Kind;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.routine.Outbox;
import org.specwright.routine.ResultLog;
import org.specwright.tests.project.Fixtures;

/** A project in version 2, with all that a laboratory adds. Users have such files, so never write these again. */
class FrozenLaboratoryTest {
    private static final Path FROZEN =
            Path.of(System.getProperty("specwright.checkout"), "tests/org.specwright.tests/frozen/project-2");

    private Path folder;

    @BeforeEach
    void copy(@TempDir Path temporary) throws IOException {
        folder = temporary.resolve("copy");
        Fixtures.copy(FROZEN, folder);
    }

    @Test
    void theProfileAndTheComputedColumnComeBack() {
        try (Project project = Project.open(folder)) {
            StoredData stored = project.readData(project.named("Mixtures", Kind.DATA_SET));
            assertEquals(List.of(Formula.parse("half=y/2")), stored.computed());
            Profile profile = Profile.from(
                    ModelFile.readAnalyser(project.named("Both", Kind.PROFILE).file()));
            assertEquals(List.of("y", "half", "sum"), profile.quantities());
            assertEquals(
                    new Notation("%", OptionalInt.of(1)), profile.property("y").notation());
            assertEquals("..12", profile.property("y").limits().action().toString());
            Result first = profile.analyse(stored.current().spectra(), Notes.NONE, Progress.NONE)
                    .get(0);
            assertEquals(
                    1.5 * stored.current().column("y").numbers()[0],
                    first.all(Finding.Quantity.class)
                            .toList()
                            .get(2)
                            .prediction()
                            .predicted(),
                    0.5);
        }
    }

    @Test
    void theSettingsTheFieldsAndTheDeliveriesComeBack() {
        Laboratory laboratory = Laboratory.of(folder);
        assertEquals(
                List.of("Mill & Sons", "Lane 1\nBasel", List.of("lot")),
                List.of(laboratory.name(), laboratory.address(), laboratory.fields()));
        ResultLog log = new ResultLog(folder);
        assertEquals(1, new Outbox(log, laboratory.outlets().get(0)).waiting(), "of two");
        assertEquals(Map.of("lot", "A12"), log.recorded(1).sample().fields());
        assertEquals(
                "%",
                log.linesOf(2)
                        .get(0)
                        .outcome()
                        .estimate()
                        .orElseThrow()
                        .notation()
                        .unit());
    }
}
