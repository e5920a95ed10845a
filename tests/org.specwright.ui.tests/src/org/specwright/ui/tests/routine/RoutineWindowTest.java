package org.specwright.ui.tests.routine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.ResultLimits;
import org.specwright.model.result.Verdict;
import org.specwright.plot.Plot;
import org.specwright.project.Project;
import org.specwright.routine.Estimate;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Line;
import org.specwright.routine.LineFilter;
import org.specwright.routine.Published;
import org.specwright.routine.Response;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Routine;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;
import org.specwright.ui.tests.instrument.AtTheInstrument;

class RoutineWindowTest extends InWindow {
    @Test
    void theTrendFollowsASeriesAndTheSwitchServesItsLastResult() throws Exception {
        publish("9..15", "7..18");
        User.menu("View", "Routine");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        User.click("Ports and security");
        User.type("HTTP port", String.valueOf(port));
        Screenshots.take("service-settings");
        User.click("OK");
        User.click("Serve the plant");
        assertShown("HTTP: http://127.0.0.1:" + port);
        User.click("Trend");
        DataFiles.write(
                Example.dataSet().select(IntStream.range(0, 40).toArray()), folder.resolve("shift.csv"), Notes.NONE);
        new ExistingFiles(
                        List.of(folder.resolve("shift.csv")),
                        ImportOptions.NONE,
                        Optional.empty(),
                        Notes.NONE,
                        Progress.NONE)
                .analyse(
                        new Routine(
                                log(),
                                List.of(Published.named(project(), "Protein v1")),
                                "",
                                new Response(Verdict.FAILED, false, false, Optional.empty()),
                                recorded -> {},
                                Notes.NONE),
                        Progress.NONE);
        User.choose("Period", "1 minute");
        assertShown("40 results");
        Screenshots.take("trend");
        User.choose("Shown as", "CUSUM");
        assertTrue(plotsInSight().contains("protein, Protein, channel 1"));
        URL results =
                URI.create("http://127.0.0.1:" + port + "/v1/results?after=39").toURL();
        try (InputStream answer = results.openStream()) {
            assertTrue(new String(answer.readAllBytes(), StandardCharsets.UTF_8).contains("\"measurement\":40"));
        }
        User.click("Serve the plant");
        assertThrows(IOException.class, results::openStream);
    }

    @Test
    void aCycleMeasuresEachOfItsChannels() {
        publish("9..15", "7..18");
        AtTheInstrument.connect("none");
        User.menu("View", "Routine");
        User.choose("Source", "Cycle of channels");
        User.type("Sample name", "Line");
        User.type("Protein v1", "2, 3");
        User.type("Interval", "0,1");
        User.type("End after", "2");
        User.click("Start Cycle");
        assertTrue(User.answer("Start Cycle", "OK").contains("channel 2"));

        List.of(2, 3)
                .forEach(channel ->
                        Ui.get(Connected::current).orElseThrow().qualify(channel, instruction -> {}, Progress.NONE));
        run("Start Cycle");
        Screenshots.take("routine-cycle");
        assertEquals(
                List.of("2", "3", "2", "3"),
                log().lines(LineFilter.ALL).map(line -> line.sample().channel()).toList());
    }

    @Test
    void fromConnectingThroughTheChecklistToAResultThatAgreesWithTheTruth() throws IOException {
        publish("9..15", "7..18");
        AtTheInstrument.connect("none");
        User.menu("View", "Routine");
        assertTrue(Ui.get(Widgets.find(Button.class, "Protein v1")::getSelection), "The only model");
        User.type("Sample name", "Lot <7> & 8");
        User.click("Measure");
        Ui.waitUntil("it is refused", () -> !Widgets.dialogTitle().isEmpty());
        assertTrue(User.answer("Measure", "OK").contains("the wavelength calibration has not been done"));

        User.menu("View", "Instrument");
        User.click("Run All Open");
        User.menu("View", "Routine");
        run("Measure");
        Line first = log().linesOf(1).get(0);
        double predicted = first.outcome().number(Estimate::predicted);
        assertEquals(truth(1), predicted, 0.3);
        assertShown("Lot <7> & 8\nMeasurement 1");
        assertShown("protein " + Numbers.figure(predicted));
        assertShown("95 % interval");

        User.choose("Source", "At an interval");
        User.type("Sample name", "Silo");
        User.type("Interval", "0,1");
        User.type("End after", "11");
        run("Start Series");
        assertEquals(12, Widgets.rows(table()).size());
        assertEquals(List.of("Silo-11, measurement 12"), plotsInSight());
        User.click(Ui.get(() -> table().getItem(11)));
        assertEquals(List.of("Lot <7> & 8, measurement 1"), plotsInSight());
        Ui.act(() -> {
            table().deselectAll();
            table().setTopIndex(0);
            table().notifyListeners(SWT.Selection, new Event());
        });
        paste("Sample\tprotein\n"
                + IntStream.rangeClosed(1, 11)
                        .mapToObj(
                                i -> "Silo-" + i + "\t" + Numbers.rounded(truth(i + 1) + (i == 9 ? 1.5 : 0), 4) + "\n")
                        .collect(Collectors.joining()));
        assertEquals(List.of("protein, Protein v1"), plotsInSight());
        assertShown("11 residuals");
        assertShown("measurement 10 (beyond an action limit)");
        Screenshots.take("routine");

        User.type("Filter", "Silo-1");
        User.willChoose(folder.resolve("out.csv"));
        User.click("Export…");
        assertEquals(4, Files.readAllLines(folder.resolve("out.csv")).size(), "the heading, and Silo-1, -10 and -11");
        User.type("Filter", "");
        User.click("Send to Data Set…");
        User.choose("Together with", Example.DATA_SET_NAME);
        Screenshots.take("routine-send");
        User.click("OK");
        User.answer("Send to Data Set", "OK");
        assertEquals(131, project().readData(item("Routine samples")).current().count());
    }

    @Test
    void aViolationInAWatchedFolderStopsTheRunAndItsAlertOutlivesTheView() throws IOException {
        publish("", "30..");
        Ui.act(() -> OpenProject.get()
                .publish(item(Example.HIERARCHY_NAME), project().readHierarchy(item(Example.HIERARCHY_NAME))));
        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        DataFiles.write(Example.newSamples(), inbox.resolve("day.csv"), Notes.NONE);
        User.menu("View", "Routine");
        Screenshots.take("routine-empty");
        // The first is ticked already if the view saw it as the only one.
        Stream.of("Protein v1", "Incoming goods v1")
                .filter(name -> !Ui.get(Widgets.find(Button.class, name)::getSelection))
                .forEach(User::click);
        User.choose("Expected product", "Wheat");
        User.choose("Source", "Watched folder");
        User.willChoose(inbox);
        User.click("Choose Folder…");
        User.click("Stop the series");
        User.click("Raise an alert to acknowledge");
        run("Start Watching");

        assertShown("Stopped by a violation.");
        assertShown("Action limits: at least 30");
        assertFalse(Widgets.text().contains("(--"), Widgets::text);
        assertEquals(1, Widgets.rows(table()).size(), "one sample");
        User.click("Show a line for each property");
        assertEquals(2, Widgets.rows(table()).size(), "one sample, two models");
        assertEquals(
                "below action limit",
                Widgets.rows(table()).stream().map(row -> row.get(10)).collect(Collectors.joining()));
        User.click(Ui.get(() -> Stream.of(table().getItems())
                .filter(row -> row.getText(5).equals("Failed"))
                .findFirst()
                .orElseThrow()));
        assertShown("N-001: The result is below the lower action limit.");
        User.menu("View", "Dark Theme");
        Screenshots.take("routine-alert");

        Path projectFolder = project().folder();
        Ui.act(() -> Projects.show(Optional.empty()));
        Ui.act(() -> Projects.show(Optional.of(Project.open(projectFolder))));
        User.menu("View", "Routine");
        assertShown("Alert: N-001");
        User.click("Start Watching");
        assertTrue(User.answer("Start Watching", "OK").contains("Acknowledge it first"));
        User.click("Acknowledge");
        run("Start Watching");
        assertEquals("N-002", log().linesOf(2).get(0).sample().name());
    }

    private void publish(String warning, String action) {
        useExample();
        Plan plan = Example.plan()
                .with(new ResultLimits(ResultLimits.Bounds.parse(warning), ResultLimits.Bounds.parse(action)));
        Model model =
                Calibration.run(Example.dataSet(), plan, "grain", Progress.NONE).model();
        Ui.act(() -> OpenProject.get().publish(item(Example.MODEL_NAME), model));
    }

    private static void run(String verb) {
        Button button = Widgets.find(Button.class, verb);
        User.click(button);
        Ui.waitUntil("the run has ended", () -> button.getText().equals(verb));
        Ui.settle();
    }

    private static void paste(String text) {
        Clipboard clipboard = Ui.get(() -> new Clipboard(Display.getCurrent()));
        Ui.act(() -> clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()}));
        User.contextMenu(table(), "Paste");
        Ui.act(clipboard::dispose);
    }

    private static List<String> plotsInSight() {
        return Ui.get(() -> Widgets.all(PlotView.class).stream()
                .flatMap(view -> view.plot().stream())
                .map(Plot::title)
                .toList());
    }

    private static Table table() {
        return Widgets.all(Table.class).get(0);
    }

    private static ResultLog log() {
        return new ResultLog(project().folder());
    }

    private static double truth(long measurement) {
        return log().spectrum(measurement).column("simulated protein").numbers()[0];
    }

    private static void assertShown(String text) {
        assertTrue(Widgets.text().contains(text), Widgets::text);
    }
}
