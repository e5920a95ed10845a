package com.example.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.testkit.Contracts;

class ContributionsTest {
    @TestFactory
    Stream<DynamicTest> theFilterKeepsItsContract() {
        return Contracts.step("lab-median");
    }

    @TestFactory
    Stream<DynamicTest> theMethodKeepsItsContract() {
        return Contracts.regressor("lab-kernel");
    }

    @TestFactory
    Stream<DynamicTest> theReaderKeepsItsContract() {
        return Contracts.reader("lab-text", Path.of("src_test/example.lab"));
    }

    @TestFactory
    Stream<DynamicTest> theDriverKeepsItsContract() {
        return Contracts.driver("lab-photometer");
    }

    @TestFactory
    Stream<DynamicTest> theDestinationKeepsItsContract(@TempDir Path folder) {
        Path file = folder.resolve("logbook.txt");
        return Contracts.destination(
                "lab-logbook(file=\"" + file.toString().replace('\\', '/') + "\")",
                () -> Files.exists(file) ? Files.readString(file) : "");
    }

    @TestFactory
    Stream<DynamicTest> theCommandKeepsItsContract() {
        return Contracts.command("lab-peaks", "src_test/example.lab");
    }

    @TestFactory
    Stream<DynamicTest> theEditorKeepsItsContract() {
        return Contracts.editor("com.example.lab.peakEditor");
    }

    @Test
    void theFilterRemovesASpike() {
        double[] out = new double[5];
        new RunningMedian()
                .on(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 5), new RunningMedian.Settings(2))
                .apply(new double[] {1, 2, 90, 4, 5}, out);
        assertArrayEquals(new double[] {1.5, 2, 4, 5, 4.5}, out);
    }
}
