package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.instrument.Instrument;
import org.specwright.io.DataFiles;
import org.specwright.project.Project;
import org.specwright.testkit.Contracts;
import org.specwright.tests.Cli;
import org.specwright.tests.drivers.Emulator.Fault;

/** What every serial driver has to withstand. The timeout only ends a test that hangs. */
@Timeout(100)
abstract class LineFaults<E extends Emulator> {
    private static final String HASTY = "timeout=0.2";

    final E emulator;
    Rig rig;

    LineFaults(E emulator) {
        this.emulator = emulator;
    }

    @BeforeEach
    void plugIn(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, emulator);
    }

    @TestFactory
    Stream<DynamicTest> itPassesTheTestKit() {
        return Contracts.driver(rig.call().toString());
    }

    @AfterEach
    void leaveNothingOpen() throws IOException {
        if (rig != null) {
            rig.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PIECES", "NOISE", "CHANGED_BYTE"})
    void aFrameInPiecesNoiseOrOneBadChecksumStillGivesTheSpectrum(Fault fault) {
        try (Instrument instrument = rig.connect()) {
            emulator.strike(fault, 1);
            assertMeasuresAfresh(instrument);
            assertEquals(1, emulator.struck.get());
            assertMeasuresAfresh(instrument);
        }
    }

    @ParameterizedTest
    @CsvSource({"CHANGED_BYTE, wrong checksum", "ERROR_REPLY, error"})
    void lastingBadChecksumsOrErrorRepliesAreReportedUntilTheyStop(Fault fault, String words) {
        try (Instrument instrument = rig.connect()) {
            emulator.strike(fault, 100);
            Rig.assertRefused(() -> scan(instrument, Progress.NONE), rig.port.toString(), words);
            emulator.mend();
            assertMeasuresAfresh(instrument);
        }
    }

    @Test
    void aSilentDeviceCannotBeConnected() {
        emulator.dead = true;
        Rig.assertRefused(() -> rig.connect(HASTY), rig.port.toString(), "did not answer within", "baud");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SILENCE", "CUT_SHORT"})
    void aSpectrumThatDoesNotComeIsReportedAndTheNextIsRight(Fault fault) {
        try (Instrument instrument = Rig.despiteLoad(() -> rig.connect(HASTY))) {
            emulator.strike(fault, 1000);
            do {
                Rig.assertRefused(() -> scan(instrument, Progress.NONE), "did not answer within");
            } while (emulator.struck.get() == 0);
            emulator.mend();
            assertArrayEquals(emulator.expected(), Rig.despiteLoad(() -> scan(instrument, Progress.NONE)));
        }
    }

    @Test
    void theLateReplyToACancelledScanIsNotTakenForTheNextSample() {
        try (Instrument instrument = rig.connect()) {
            emulator.strike(Fault.LATE, 1);
            assertThrows(CancellationException.class, () -> scan(instrument, () -> emulator.struck.get() > 0));
            // A driver that is one reply behind would catch up if the replies came at once.
            emulator.strike(Fault.SLOW, 2);
            assertMeasuresAfresh(instrument);
            assertMeasuresAfresh(instrument);
        }
    }

    @Test
    void aCableUnpluggedInMidFrameIsReported() throws IOException {
        try (Instrument instrument = rig.connect()) {
            emulator.strike(Fault.UNPLUGGED, 1);
            Rig.assertRefused(() -> scan(instrument, Progress.NONE), rig.port.toString(), "was lost");
            assertEquals(0, rig.handles());
        }
    }

    @Test
    void measuringGoesOnOnceTheCableIsBack() throws IOException {
        try (Instrument instrument = rig.connect()) {
            assertMeasuresAfresh(instrument);
            rig.unplug();
            Rig.assertRefused(() -> scan(instrument, Progress.NONE), "was lost");
            Rig.assertRefused(() -> scan(instrument, Progress.NONE), "There is no port " + rig.port);
            rig.plugIn();
            assertMeasuresAfresh(instrument);
        }
    }

    @Test
    void aPortThatAnotherProgramHoldsIsRefusedUntilItLetsGo() throws IOException, InterruptedException {
        Process holder = new ProcessBuilder("flock", rig.port.toString(), "sh", "-c", "echo held; cat").start();
        try (BufferedReader said = holder.inputReader()) {
            assertEquals("held", said.readLine());
            Rig.assertRefused(rig::connect, rig.port + " is in use");
        } finally {
            holder.getOutputStream().close();
        }
        holder.waitFor();
        try (Instrument instrument = rig.connect()) {
            assertMeasuresAfresh(instrument);
        }
    }

    @Test
    void aSecondConnectionIsRefusedAndDoesNotDisturbTheFirst() {
        try (Instrument first = rig.connect()) {
            Rig.assertRefused(rig::connect, rig.port + " is in use");
            assertMeasuresAfresh(first);
        }
    }

    @Test
    void eachConnectionHoldsOneHandleAndGivesItBack() throws IOException {
        for (int round = 0; round < 3; round++) {
            try (Instrument instrument = rig.connect()) {
                assertMeasuresAfresh(instrument);
                assertEquals(1, rig.handles());
            }
            assertEquals(0, rig.handles());
        }
    }

    @Test
    void theCommandLineWritesARawScan(@TempDir Path folder) {
        Path file = folder.resolve("scan.csv");
        Path project = folder.resolve("project");
        Project.create(project, "Plant").close();
        Cli.done("scan", "--device", rig.call(), "--raw", "--project", project, "-o", file);
        assertArrayEquals(
                emulator.expected(),
                DataFiles.read(file, Notes.NONE).spectra().values().row(0));
    }

    private void assertMeasuresAfresh(Instrument instrument) {
        emulator.sample += 10;
        assertArrayEquals(emulator.expected(), scan(instrument, Progress.NONE));
    }

    private static double[] scan(Instrument instrument, Progress progress) {
        return instrument
                .raw(1, "sample", OptionalDouble.empty(), progress)
                .scan()
                .values();
    }
}
