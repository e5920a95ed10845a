package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.project.Fixtures.assertRefused;
import static org.specwright.tests.project.Fixtures.mixtures;
import static org.specwright.tests.project.Fixtures.model;
import static org.specwright.tests.project.Fixtures.names;
import static org.specwright.tests.project.Fixtures.plan;
import static org.specwright.tests.project.Fixtures.withCell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.records.Act;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.TrailEntry;

class ProjectTest {
    @TempDir
    Path temporary;

    private Project project;
    private Item data;

    @BeforeEach
    void createProject() {
        project = Project.create(temporary.resolve("a project? 50% #1 ü"), "Tablets");
        data = project.addData("Mixtures", mixtures(), "mixtures.csv");
    }

    @AfterEach
    void closeProject() {
        project.close();
    }

    @Test
    void editsAreSavedApartFromTheImportedValues() {
        DataSet edited = withCell(mixtures(), "assay", 7, "8").withRoles(Collections.nCopies(8, Role.TEST));
        ExploreSettings settings = ExploreSettings.INITIAL.withSteps(Call.parseChain("snv"));
        project.saveData(data, edited, settings);
        reopen();
        assertEquals(new StoredData(mixtures(), edited, settings, "mixtures.csv", List.of()), project.readData(data));
    }

    @Test
    void otherSpectraCannotBeSavedAsAnEdit() {
        DataSet reversed = mixtures().select(new int[] {7, 6, 5, 4, 3, 2, 1, 0});
        assertThrows(IllegalArgumentException.class, () -> project.saveData(data, reversed, ExploreSettings.INITIAL));
        assertEquals(mixtures(), project.readData(data).current());
    }

    @Test
    void commandsReadADataSetWithItsEditsApplied() {
        DataSet edited = withCell(mixtures(), "assay", 7, "8");
        project.saveData(data, edited, ExploreSettings.INITIAL);
        assertEquals(edited, DataFiles.read(data.file(), Notes.NONE));
    }

    @Test
    void aCutDataSetIsRefusedByItsName() throws IOException {
        byte[] whole = Files.readAllBytes(data.file());
        Files.write(data.file(), Arrays.copyOf(whole, whole.length - 100));
        assertRefused("mixtures.swdata: This is not a whole Specwright data set", () -> project.readData(data));
        assertRefused("mixtures.swdata: This is not a whole", () -> DataFiles.read(data.file(), Notes.NONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../etc", "CON", "a/b\\c:*?\"<>|", "小麦", "x'); DROP TABLE history; --", "R&D 😀", "."})
    void anyTextIsANameAndItsFileStaysInTheProject(String name) {
        Item item = project.addData(name, mixtures(), "");
        assertEquals(project.folder().resolve("data"), item.file().normalize().getParent());
        reopen();
        assertEquals(List.of("Mixtures", name), names(project.items(Kind.DATA_SET)));
        assertEquals(name, project.history().get(0).act().subject());
    }

    @Test
    void aNameLongerThanAnyFileNameIsKept() {
        assertEquals(
                1000, project.addData("x".repeat(1000), mixtures(), "").name().length());
    }

    @Test
    void aTakenNameGetsANumberWhenAddingAndIsRefusedWhenRenaming() {
        Item second = project.addData("MIXTURES", mixtures(), "");
        assertEquals("MIXTURES 2", second.name());
        assertRefused("Another data set is named", () -> project.catalogue().rename(second, "mixtures"));
        assertRefused("cannot be empty", () -> project.catalogue().rename(second, " \n"));
    }

    @Test
    void aModelKeepsItsDataSetWhenAnotherTakesThatName() {
        project.addModel("Assay", data, plan());
        project.catalogue().rename(data, "Old");
        project.addData("Mixtures", withCell(mixtures(), "lot", 0, "other"), "");
        reopen();
        Item linked = project.items(Kind.MODEL).get(0).dataSet();
        assertEquals("Old", linked.name());
        assertEquals(mixtures(), project.readData(linked).current());
    }

    @Test
    void anUnfinishedPlanReplacesTheModelFileUntilItComputesAgain() {
        Item item = project.addModel("Assay", data, plan());
        project.saveModel(item, model(plan()));
        Plan unfinished = plan().with(Recipe.of("").withMethod(Call.parse("not-installed(x=1)")));
        project.savePlan(item, unfinished);
        assertEquals(unfinished, project.readPlan(item));
        assertEquals(Optional.empty(), project.readAnalyser(item));
        assertFalse(Files.exists(item.file()));

        project.saveModel(item, model(plan()));
        assertEquals(
                plan(),
                project.readAnalyser(item).map(Model.class::cast).orElseThrow().plan());
    }

    @Test
    void aModelIsOutdatedOnceItsDataDiffer() {
        Item item = project.addModel("Assay", data, plan());
        project.saveModel(item, model(plan()));
        assertFalse(project.isOutdated(item, project.readData(data).current()));
        assertTrue(project.isOutdated(item, withCell(mixtures(), "assay", 0, "1.5")));
    }

    @Test
    void aPublishedModelIsFrozenAndOutlivesItsSource() throws IOException {
        Item item = project.addModel("Assay", data, plan());
        Item published = project.publish(item, model(plan()));
        byte[] bytes = Files.readAllBytes(published.file());
        assertFalse(Files.getPosixFilePermissions(published.file()).contains(PosixFilePermission.OWNER_WRITE));
        assertRefused("is published", () -> project.saveModel(published, model(plan())));
        assertRefused("is published", () -> project.savePlan(published, plan()));
        assertRefused("is published", () -> project.catalogue().rename(published, "Other"));

        project.catalogue().delete(data);
        project.catalogue().erase(data);
        reopen();
        assertEquals(List.of("Assay v1"), names(project.items(Kind.PUBLISHED)));
        assertArrayEquals(bytes, Files.readAllBytes(published.file()));
    }

    @Test
    void theNumberOfADeletedPublishedModelIsNotGivenAgain() {
        Item item = project.addModel("Assay", data, plan());
        Item first = project.publish(item, model(plan()));
        project.catalogue().delete(first);
        assertRefused("is published", () -> project.catalogue().erase(first));
        assertEquals("Assay v2", project.publish(item, model(plan())).name());
    }

    @Test
    void aDeletedDataSetComesBackWithItsModels() {
        project.addModel("Assay", data, plan());
        project.catalogue().delete(data);
        assertEquals(List.of(), project.items(Kind.MODEL));
        project.addData("Mixtures", mixtures(), "");
        reopen();
        project.catalogue().restore(project.catalogue().deleted().get(0));
        assertEquals(List.of("Mixtures 2", "Mixtures"), names(project.items(Kind.DATA_SET)));
        assertEquals(List.of("Assay"), names(project.modelsOf(data)));
    }

    @Test
    void erasingADataSetRemovesItsFileAndThoseOfItsModels() {
        Item item = project.addModel("Assay", data, plan());
        project.saveModel(item, model(plan()));
        project.catalogue().delete(data);
        project.catalogue().erase(data);
        assertFalse(Files.exists(data.file()) || Files.exists(item.file()));
        reopen();
        assertEquals(List.of(), project.catalogue().deleted());
    }

    @Test
    void theHistorySaysWhoChangedWhichValueAndWhen() {
        Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        project.saveData(data, withCell(mixtures(), "assay", 1, "2.5"), ExploreSettings.INITIAL);
        Item item = project.addModel("Assay", data, plan());
        project.savePlan(item, plan().withRole(new int[] {2}, Role.OUTLIER));

        List<TrailEntry> history = project.history();
        assertEquals("Roles by row: (none) → outlier=3", history.get(0).act().details());
        TrailEntry edit = history.get(2);
        assertEquals(
                new Act(
                        EventType.EDITED,
                        System.getProperty("user.name"),
                        "",
                        "data-set",
                        data.id(),
                        "Mixtures",
                        List.of(Amendment.of("assay of Müller µ (row 2)", "2", "2.5"))),
                edit.act());
        assertEquals("Edited data set", edit.action());
        assertFalse(edit.time().isBefore(start) || edit.time().isAfter(Instant.now()));
    }

    @Test
    void aSaveThatFailsLeavesNoItemAndNoHistory() throws IOException {
        List<TrailEntry> before = project.history();
        Files.writeString(project.folder().resolve("models"), "a file where the folder should be");
        assertRefused("models", () -> project.addModel("Assay", data, plan()));
        assertEquals(List.of(), project.items(Kind.MODEL));
        assertEquals(before, project.history());
    }

    @Test
    void aCopyOfAnOpenProjectOpensAndStandsAlone() throws IOException {
        Fixtures.copy(project.folder(), temporary.resolve("copy"));
        try (Project copy = Project.open(temporary.resolve("copy"))) {
            Item copied = copy.items(Kind.DATA_SET).get(0);
            copy.saveData(copied, withCell(mixtures(), "lot", 0, "02"), ExploreSettings.INITIAL);
            assertEquals(3, copy.history().size());
        }
        assertEquals(mixtures(), project.readData(data).current());
    }

    @Test
    void aFolderWithOtherContentIsNeitherOpenedNorTakenOver() {
        assertRefused("is not a Specwright project", () -> Project.open(temporary));
        assertRefused("does not exist", () -> Project.open(temporary.resolve("absent")));
        assertRefused("is not empty", () -> Project.create(temporary, "New"));
        assertRefused("already holds a project", () -> Project.create(project.folder(), "New"));
        assertRefused("already open", () -> Project.open(project.folder()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 2         | "version": 3      | Update Specwright
            data/mixtures.swdata | ../outside.swdata | is damaged
            "items": [           | "items":          | valid JSON
            """)
    void aNewerOrDamagedProjectFileIsRefusedAndOpensOnceMended(String sound, String faulty, String message)
            throws IOException {
        project.close();
        Path file = project.folder().resolve("project.swproject");
        String text = Files.readString(file);
        Files.writeString(file, text.replace(sound, faulty));
        assertRefused(message, () -> Project.open(project.folder()));
        Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n"));
        reopen();
        assertEquals("Tablets", project.name());
    }

    @Test
    void aNewerDamagedOrMissingJournalIsRefused() throws IOException {
        project.close();
        Path file = project.folder().resolve("journal.sqlite");
        // SQLite keeps the user version at byte 60 of its header.
        Files.write(
                file, ByteBuffer.wrap(Files.readAllBytes(file)).putInt(60, 3).array());
        assertRefused("journal has format version 3", () -> Project.open(project.folder()));
        Files.writeString(file, "not a database, however long one looks at it");
        assertRefused("is damaged", () -> Project.open(project.folder()));
        Files.delete(file);
        assertRefused("is missing", () -> Project.open(project.folder()));
    }

    @Test
    void aFullDiskIsNotTakenForADamagedJournal() {
        int changes = project.history().size();
        assertRefused(
                "No space left",
                () -> project.trail().journal().write(connection -> {
                    try (Statement statement = connection.createStatement()) {
                        // SQLite reports this limit as it does a full disk.
                        statement.execute("PRAGMA max_page_count = 1");
                        statement.execute("DELETE FROM trail");
                        return statement.execute("CREATE TABLE large AS SELECT zeroblob(1000000)");
                    }
                }));
        assertEquals(changes, project.history().size());
    }

    private void reopen() {
        project.close();
        project = Project.open(project.folder());
        data = new Item(project, data.id());
    }
}
