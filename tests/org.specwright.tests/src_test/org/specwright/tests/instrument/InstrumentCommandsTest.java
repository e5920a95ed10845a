package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.io.DataFiles;
import org.specwright.project.Project;
import org.specwright.tests.Cli;

class InstrumentCommandsTest {
    @TempDir
    Path folder;

    private Path project;
    private Path out;

    @BeforeEach
    void createProject() {
        project = folder.resolve("my project");
        out = folder.resolve("scan.csv");
        Project.create(project, "Plant").close();
    }

    @Test
    void aRawScanNeedsNoRecords() {
        Cli.done("scan", "--device", "simulator", "--raw", "-o", out);

        Spectra spectra = DataFiles.read(out, Notes.NONE).spectra();
        assertEquals(
                List.of(Signal.COUNTS, 1024, 1000.0),
                List.of(spectra.signal(), spectra.axis().size(), spectra.axis().first()));
    }

    @Test
    void aSaturatedRawScanIsFlagged() {
        Cli scan = Cli.run("scan", "--device", "simulator", "--raw", "--milliseconds", "500", "-o", out);

        Simulated.assertSays("saturated", scan.err());
        assertTrue(DataFiles.read(out, Notes.NONE).column("saturated").numbers()[0] > 100);
    }

    @Test
    void aScanIsRefusedUntilTheCommandThatTheRefusalNamesHasRun() {
        Object[] scan = {
            "scan", "--device", "simulator", "--channel", 2, "--project", project, "--sample", "Lot 7", "-o", out
        };
        Cli.run(scan)
                .assertRefused(
                        "wavelength calibration has not been done",
                        "specwright instrument qualify --device simulator --channel 2 --project '" + project + "'");
        assertFalse(Files.exists(out));

        assertTrue(instrument("simulator", "qualify", "--channel", "2", "--json")
                .json()
                .get("ready")
                .asBoolean());
        Cli.done(scan);

        Spectra spectra = DataFiles.read(out, Notes.NONE).spectra();
        assertEquals(List.of("Lot 7"), spectra.names());
        assertEquals(
                Grain.named("Lot 7", 1, false, false).absorbance(1940),
                spectra.values().get(0, spectra.axis().nearest(1940)),
                5e-4);
    }

    @Test
    void aFailedTestIsExitCodeOneAndIsInTheReportAndTheHistory() throws IOException {
        instrument("simulator(serial=<b>)", "test").assertRefused("wavelength calibration has not been done");
        for (String phase : List.of("calibrate", "standardise", "test")) {
            assertEquals(0, instrument("simulator(serial=<b>)", phase).code());
        }
        Path report = folder.resolve("report.html");

        Cli test = instrument("simulator(serial=<b>,fault=stray-light)", "test", "--report", report.toString());

        assertEquals(1, test.code());
        Simulated.assertSays("Internal linearity test failed. Slope − 1", test.out());
        String html = Files.readString(report);
        Stream.of(
                        "<b class=\"red\">Not ready",
                        "<b class=\"red\">failed",
                        "Checks that measured absorbance",
                        "9 of 10",
                        "FAILED",
                        "&lt;b&gt;",
                        "<svg")
                .forEach(text -> Simulated.assertSays(text, html));
        assertEquals(
                14, instrument("simulator(serial=<b>)", "history").out().lines().count());
    }

    @Test
    void settingsAreChangedAndListed() {
        instrument("simulator", "settings", "scans=4", "external-bands=1200; 1400/12");

        Simulated.assertSays("scans=4 ", instrument("simulator", "settings").out());
        instrument("simulator", "settings", "scans=many").assertRefused("scans", "whole number");
    }

    @Test
    void wrongUsageAndASilentDeviceAreRefused() {
        instrument("simulator", "run", "reference").assertRefused("no step \"reference\"", "window-validation");
        instrument("simulater", "status").assertRefused("--device", "simulator");
        instrument("simulator(fault=no-answer)", "qualify").assertRefused("does not answer");
        Cli.run("instrument", "status", "--device", "simulator", "--project", folder)
                .assertRefused("not a Specwright project");
    }

    @Test
    void driversAreListedAmongThePlugins() {
        Simulated.assertSays(
                "org.specwright.instrument.drivers",
                Cli.done("plugins", "simulator").out());
    }

    private Cli instrument(String device, String... arguments) {
        return Cli.run(Stream.of(
                        List.of("instrument"),
                        List.of(arguments),
                        List.of("--device", device, "--project", project.toString()))
                .flatMap(List::stream)
                .toArray());
    }
}
