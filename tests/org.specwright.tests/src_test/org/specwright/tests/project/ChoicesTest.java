package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.recipe.Call;
import org.specwright.model.history.Correction;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.project.Rows;
import org.specwright.project.TransferChoices;
import org.specwright.project.UsedSamples;
import org.specwright.project.ValidationChoices;
import org.specwright.records.Act;

class ChoicesTest {
    private static final ValidationChoices VALIDATION = new ValidationChoices(
            new ValidationChoices.Samples("/lab/Müller µ.csv", Rows.TEST),
            List.of("published/assay-v1.swmodel"),
            Optional.of(Correction.Method.SLOPE_BIAS),
            new ValidationChoices.Samples("data/mixtures.swdata", Rows.ALL_BUT_TEST));
    private static final TransferChoices TRANSFER = new TransferChoices(
            "data/mixtures.swdata",
            "/lab/plant.csv",
            "",
            "leverage",
            9,
            Call.parseChain("pds(window=7) | slope-bias(slope=false)"),
            UsedSamples.ALL,
            List.of());
    private Project project;
    private Item data;
    private Item model;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = Project.create(folder, "Tablets");
        data = project.addData("Mixtures", Fixtures.mixtures(), "mixtures.csv");
        model = project.addModel("Assay", data, Fixtures.plan());
        project.saveModel(model, Fixtures.model(Fixtures.plan()));
    }

    @AfterEach
    void close() {
        project.close();
    }

    /** Users have such files, so never write these again: add a newer folder. */
    @Test
    void theFrozenFilesOfVersion1AreRead() throws IOException {
        Path frozen = Path.of(System.getProperty("specwright.checkout"), "tests/org.specwright.tests/frozen/choices-1");
        for (String name : List.of("assay.swvalidation", "assay.swtransfer")) {
            Files.copy(frozen.resolve(name), model.file().resolveSibling(name));
        }

        assertEquals(VALIDATION, ValidationChoices.FILE.read(model));
        assertEquals(TRANSFER, TransferChoices.FILE.read(model));
    }

    @Test
    void theFrozenFileOfVersion2NamesTheSamplesThatAreUsed() throws IOException {
        Files.copy(
                Path.of(
                        System.getProperty("specwright.checkout"),
                        "tests/org.specwright.tests/frozen/choices-2/assay.swtransfer"),
                model.file().resolveSibling("assay.swtransfer"));
        TransferChoices expected =
                TRANSFER.withUsed(new UsedSamples(UsedSamples.Rule.CHOSEN, List.of("S1", "Müller, 2", "S9")));
        assertEquals(expected, TransferChoices.FILE.read(model));
        project.saveChoices(model, TransferChoices.FILE, expected);
        assertEquals(expected, TransferChoices.FILE.read(model));
    }

    @Test
    void aPublishedModelKeepsChoicesOfItsOwnAndItsFileStaysAsItIs() throws IOException {
        Item published = project.publish(model, Fixtures.model(Fixtures.plan()));
        byte[] before = Files.readAllBytes(published.file());

        project.saveChoices(published, TransferChoices.FILE, TRANSFER);
        project.saveChoices(published, ValidationChoices.FILE, VALIDATION);

        assertEquals(TRANSFER, TransferChoices.FILE.read(published));
        assertEquals(VALIDATION, ValidationChoices.FILE.read(published));
        assertEquals(
                "data/mixtures.swdata",
                ValidationChoices.FILE.read(model).samples().source());
        assertArrayEquals(before, Files.readAllBytes(published.file()));
        Act last = project.history().get(0).act();
        assertEquals("Saved validation", last.action());
        assertTrue(last.details().contains("Rows: Held back → Test"), last.details());
    }

    @Test
    void aModelDoesNotInheritTheChoicesOfAnErasedOne() {
        project.saveChoices(model, TransferChoices.FILE, TRANSFER);
        project.catalogue().delete(model);
        project.catalogue().erase(model);

        Item next = project.addModel("Assay", data, Fixtures.plan());

        assertEquals("models/assay.swmodel", next.id());
        assertEquals("", TransferChoices.FILE.read(next).second());
    }

    @Test
    void aDamagedOrNewerFileIsRefusedWithAWayOut() throws IOException {
        Path file = model.file().resolveSibling("assay.swvalidation");

        Files.writeString(file, "{\"format\": \"specwright-val");
        Fixtures.assertRefused("To choose afresh, remove that file.", () -> ValidationChoices.FILE.read(model));
        Files.writeString(file, "{\"format\": \"specwright-validation\", \"version\": 2}");
        Fixtures.assertRefused("Update Specwright", () -> ValidationChoices.FILE.read(model));
    }
}
