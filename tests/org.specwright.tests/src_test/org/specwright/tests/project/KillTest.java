package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.specwright.core.Progress;
import org.specwright.core.store.WholeFile;
import org.specwright.model.Model;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.records.Audit;

class KillTest {
    @TempDir
    Path folder;

    private Process saver;
    private BufferedReader numbers;

    @BeforeEach
    void createProject() {
        try (Project project = Project.create(folder, "Killed")) {
            project.addModel("Assay", project.addData("Data 0", Saver.data(0), ""), Saver.plan(0));
        }
    }

    @AfterEach
    void endSaver() throws InterruptedException {
        saver.destroyForcibly().waitFor();
    }

    @ParameterizedTest
    @EnumSource
    void aKillInTheMiddleOfASaveLeavesTheOldOrTheNewState(Saver.Work work) throws Exception {
        start(work);
        while (!isWriting()) {
            assertTrue(saver.isAlive());
        }
        // Through the handle, which leaves the pipe open for the last numbers.
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        int reported = 1 + (int) numbers.lines().count();

        try (Project project = Project.open(folder)) {
            int saved = changesMade(project, work);
            assertTrue(saved == reported || saved == reported + 1, saved + " saved, " + reported + " reported");
            long confirmed = project.history().stream()
                            .filter(entry -> !entry.interrupted())
                            .count()
                    - 3;
            long begun = project.history().size() - 3;
            assertTrue(confirmed <= saved && saved <= begun, "the history accounts for every change");
            assertFalse(isWriting(), "half-written files are cleared away");
            assertEquals(List.of(), Audit.of(folder, List.of(), Progress.NONE).discrepancies());
            project.addData("After", Saver.data(0), "");
        }
    }

    @Test
    void aSecondProgramIsToldWhoHasTheProjectUntilThatOneDies() throws Exception {
        start(Saver.Work.RENAME);
        Fixtures.assertRefused("is open in another Specwright", () -> Project.open(folder));
        Fixtures.assertRefused("process " + saver.pid(), () -> Project.open(folder));
        saver.destroyForcibly().waitFor();
        try (Project project = Project.open(folder)) {
            assertEquals("Killed", project.name());
        }
    }

    /** Reads everything, and requires it to be exactly the state after some whole number of changes. */
    private static int changesMade(Project project, Saver.Work work) {
        List<Item> dataSets = project.items(Kind.DATA_SET);
        Item model = project.items(Kind.MODEL).get(0);
        return switch (work) {
            case EDIT_DATA -> {
                StoredData stored = project.readData(dataSets.get(0));
                int number = numberIn(stored.current().column("lot").cells().get(0));
                assertEquals(List.of(Saver.data(0), Saver.data(number)), List.of(stored.imported(), stored.current()));
                yield number;
            }
            case SAVE_MODEL -> {
                int number = (int) project.readPlan(model).laboratoryError().orElseThrow() - 1;
                assertEquals(
                        number % 2 == 0 ? Optional.empty() : Optional.of(Saver.plan(number)),
                        project.readAnalyser(model).map(Model.class::cast).map(Model::plan));
                yield number;
            }
            case ADD_DATA -> {
                dataSets.forEach(item -> assertEquals(
                        Saver.data(numberIn(item.name())),
                        project.readData(item).current()));
                yield dataSets.size() - 1;
            }
            case PUBLISH -> {
                List<Item> published = project.items(Kind.PUBLISHED);
                published.forEach(item -> assertEquals(
                        Saver.plan(item.number()),
                        project.readAnalyser(item)
                                .map(Model.class::cast)
                                .orElseThrow()
                                .plan()));
                yield published.size();
            }
            case RENAME -> numberIn(model.dataSet().name());
        };
    }

    private static int numberIn(String text) {
        return Integer.parseInt(text.replaceAll("\\D", ""));
    }

    private void start(Saver.Work work) throws IOException {
        saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        // A killed program cannot remove the library that SQLite's driver unpacks.
                        "-Dorg.sqlite.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        folder.toString(),
                        work.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        numbers = saver.inputReader();
        assertEquals("1", numbers.readLine());
    }

    private boolean isWriting() {
        return Stream.of("", "data", "models", "published")
                .flatMap(part -> Stream.ofNullable(folder.resolve(part).toFile().list()))
                .flatMap(Arrays::stream)
                .anyMatch(name -> name.endsWith(WholeFile.UNFINISHED));
    }
}
