package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.example.Example;
import org.specwright.io.ImportOptions;
import org.specwright.project.Item;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Published;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.records.Keeper;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class RecordsWindowTest extends InWindow {
    private static final String MODEL = "Protein v1";

    @Test
    void aProjectIsBackedUpVerifiedRestoredAndSalvaged() throws IOException {
        useExample();
        Path zip = folder.resolve("monday.zip");
        User.willChoose(zip);
        User.menu("File", "Records", "Back Up…");
        User.willChoose(folder.resolve("trail.csv"));
        User.menu("File", "Records", "Export Trail…");
        assertTrue(Files.readString(folder.resolve("trail.csv")).contains("project-created"));
        Path daily = Files.createDirectory(folder.resolve("daily"));
        User.willChoose(daily);
        User.menu("File", "Records", "Daily Backup…");
        User.answer("Daily Backup", "OK");
        Ui.waitUntil(
                "the backup is written", () -> daily.toFile().list((place, name) -> name.endsWith(".zip")).length == 1);
        Files.writeString(item(Example.MODEL_NAME).file(), "other");
        assertTrue(verified().contains("models/protein.swmodel"));

        User.willChoose(zip);
        User.willChoose(folder);
        User.menu("File", "Records", "Restore a Backup…");
        assertEquals("monday", project().folder().getFileName().toString());
        assertTrue(verified().contains("Nothing was altered"));

        Files.delete(project().folder().resolve("journal.sqlite"));
        User.willChoose(project().folder());
        User.menu("File", "Records", "Salvage a Project…");
        User.answer("Salvage a Project", "Salvage");
        assertTrue(User.answer("Salvage a Project", "OK").contains("The new journal"));
        assertTrue(verified().contains("was salvaged"));
    }

    @Test
    void eachRoleMeetsItsLimitsInTheWindow() throws IOException {
        useExample();
        Item model = item(Example.MODEL_NAME);
        User.menu("File", "Accounts", "Control…");
        User.type("Account", "administrator");
        User.type("Full name", "The administrator");
        typeTwice("Password", "secret of administrator");
        Screenshots.take("control");
        User.click("Switch On");
        List.of("Developer", "Approver", "Operator").forEach(RecordsWindowTest::addAccount);
        rename(model);
        assertTrue(User.answer("Specwright", "OK").contains("may not change data sets"));

        changeTo("developer");
        rename(model);
        User.type("Reason", "A clearer name");
        User.answer("Reason", "OK");
        assertEquals(
                List.of("developer", "A clearer name"),
                List.of(
                        project().history().get(0).act().user(),
                        project().history().get(0).act().reason()));
        User.menu("File", "Accounts", "Edit Accounts…");
        assertTrue(User.answer("Specwright", "OK").contains("may not change accounts"));
        Ui.act(() -> Editors.open(
                OpenProject.get().publish(model, project().readAnalyser(model).orElseThrow())));
        User.answer("Reason", "OK");
        assertTrue(signed("developer").contains("may not approve"));
        User.click("Cancel");
        User.menu("View", "Routine");
        assertTrue(Widgets.text().contains("is not approved"), Widgets.text());

        changeTo("approver");
        User.menu("View", "Explore");
        User.open("Crude protein v1");
        signed("approver");
        User.willChoose(folder.resolve("report.html"));
        User.click("Report");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("signed by The approver"));

        changeTo("operator");
        assertEquals("Routine", perspective());
        assertEquals(List.of("File", "[Edit]", "[Data]", "[Model]", "View", "Help"), User.menuItems());
        assertFalse(
                Widgets.text().contains("is not approved")
                        || Widgets.text().contains("Explore")
                        || Widgets.text().contains("New Model"),
                Widgets.text());
        Screenshots.take("operator");
        User.menu("View", "Model");
        assertTrue(User.answer("Specwright", "OK").contains("may not look at"));

        Ui.act(() -> Keeper.lockIfIdle(System.nanoTime()));
        assertEquals("", Widgets.dialogTitle());
        Ui.act(() ->
                Keeper.lockIfIdle(System.nanoTime() + Duration.ofMinutes(15).toNanos()));
        User.type("Password", "wrong");
        User.click("Sign In");
        assertTrue(Widgets.text().contains("password is wrong"));
        Screenshots.take("locked");
        Path place = project().folder();
        User.answer("Locked", "Close Project");
        User.answer("Close Project", "Close");
        assertTrue(User.menuItems().contains("Model") && Widgets.text().contains("New Model"), Widgets.text());
        Display.getDefault().asyncExec(() -> Projects.open(place));
        Ui.waitUntil("it asks", () -> Widgets.dialogTitle().equals("Sign In"));
        Display.getDefault()
                .syncExec(() -> Stream.of(Display.getCurrent().getShells())
                        .filter(shell -> shell.getText().equals("Sign In"))
                        .forEach(Shell::close));
        assertTrue(User.answer("Opening the project", "OK").contains("nobody signed in"));
    }

    @Test
    void deletingAPublishedModelSaysThatItHasResults() {
        useExample();
        Item model = item(Example.MODEL_NAME);
        Item published = Ui.get(() ->
                OpenProject.get().publish(model, project().readAnalyser(model).orElseThrow()));
        Routine routine = new Routine(
                new ResultLog(project().folder()),
                List.of(Published.of(published)),
                "",
                Response.NONE,
                shown -> {},
                Notes.NONE);
        new ExistingFiles(
                        List.of(item("Simulated new samples").file()),
                        ImportOptions.NONE,
                        Optional.empty(),
                        Notes.NONE,
                        Progress.NONE)
                .analyse(routine, Progress.NONE);
        User.contextMenu(MODEL, "Delete…");
        assertTrue(User.answer("Delete", "Cancel").contains("Routine has used it for 24 measurements"));
    }

    private static String verified() {
        User.menu("File", "Records", "Verify…");
        User.click("Verify");
        return User.answer("Verify", "OK");
    }

    private static void rename(Item model) {
        User.contextMenu(model.name(), "Rename…");
        User.type("Name:", "Crude protein");
        User.click("OK");
    }

    private static String signed(String account) {
        User.menu("Model", "Sign…");
        User.type("Password", "secret of " + account);
        Screenshots.take("sign");
        User.click("Sign");
        return Widgets.text();
    }

    private static void addAccount(String role) {
        String name = role.toLowerCase(Locale.ROOT);
        User.menu("File", "Accounts", "Edit Accounts…");
        User.click("Edit…");
        User.type("Account", name);
        User.type("Full name", "The " + name);
        User.click(role);
        typeTwice("First password", "first secret");
        Screenshots.take("account");
        User.click("Save");
        User.type("Reason", "New in the laboratory");
        User.answer("Reason", "OK");
    }

    private static void changeTo(String account) {
        User.menu("File", "Accounts", "Lock or Change User");
        User.type("Account", account);
        User.type("Password", "first secret");
        User.click("Sign In");
        typeTwice("New password", "secret of " + account);
        User.answer("New Password", "OK");
    }

    private static void typeTwice(String label, String password) {
        User.type(label, password);
        User.type("The same again", password);
    }
}
