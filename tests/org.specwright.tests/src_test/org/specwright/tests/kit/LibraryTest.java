package org.specwright.tests.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.library.Answer;
import org.specwright.library.AnswerBlock;
import org.specwright.library.Predictor;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class LibraryTest {
    private final DataSet data = Mixtures.of(30, 1);
    private Path model;
    private Path table;

    @BeforeEach
    void calibrate(@TempDir Path folder) {
        model = folder.resolve("y.swmodel");
        table = folder.resolve("mixtures.csv");
        DataFiles.write(data, table, Notes.NONE);
        Cli.done("calibrate", table, "--property", "y", "--steps", "savgol(window=7) | msc", "-o", model);
    }

    @Test
    void everyCellIsThatOfTheCommand() {
        Predictor predictor = Predictor.load(model);
        List<Answer> answers = predictor.predict(table, Notes.NONE);
        Cli command = Cli.done("predict", model, table);
        for (String column : predictor.columns()) {
            assertEquals(
                    command.column(column),
                    answers.stream().map(answer -> answer.text(column)).toList(),
                    column);
        }
        assertArrayEquals(
                command.numbers("predicted"),
                answers.stream()
                        .mapToDouble(answer -> answer.number("predicted"))
                        .toArray());
    }

    @Test
    void theLibrarysPomHasTheVersionsOfTheTargetPlatform() throws IOException {
        Path checkout = Path.of(System.getProperty("specwright.checkout"));
        String target = Files.readString(checkout.resolve("target-platform/org.specwright.target.target"));
        List<String> pinned = Pattern.compile("<artifactId>[\\w-]+</artifactId><version>[\\d.]+<")
                .matcher(Files.readString(checkout.resolve("releng/library/pom.xml")))
                .results()
                .map(found -> found.group())
                .toList();
        assertFalse(pinned.isEmpty());
        pinned.forEach(library -> assertTrue(target.contains(library), library));
    }

    @Test
    void threadsThatShareAModelGetWhatOneAloneGets() {
        Predictor predictor = Predictor.load(model);
        IntToDoubleFunction predicted = i -> predictor
                .predict(data.spectra().select(new int[] {i % 30}), Notes.NONE)
                .get(0)
                .number("predicted");
        double[] alone = IntStream.range(0, 600).mapToDouble(predicted).toArray();
        List<CompletableFuture<double[]>> threads = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(0, 600).mapToDouble(predicted).toArray(),
                        work -> new Thread(work).start()))
                .toList();
        threads.forEach(thread -> assertArrayEquals(alone, thread.join()));
    }

    @Test
    void anUnusableSpectrumIsNotGoodAndHasNoNumber() {
        Answer answer = Predictor.load(model)
                .predict(Mixtures.withRow(data, 0, value -> Double.NaN).spectra(), Notes.NONE)
                .get(0);
        assertFalse(answer.isGood());
        assertFalse(answer.reasons().isEmpty());
        assertEquals(Double.NaN, answer.number("predicted"));
        assertTrue(assertThrows(InputException.class, () -> answer.number("protein"))
                .getMessage()
                .contains("predicted, lower"));
    }

    @Test
    void aModelFromBytesPredictsABlockAsTheCommandDoes() throws IOException {
        DataSet gappy = Mixtures.withRow(Mixtures.of(600, 2), 300, value -> Double.NaN);
        DataFiles.write(gappy, table, Notes.NONE);
        Cli command = Cli.done("predict", model, table);

        AnswerBlock block = Predictor.fromBytes(Files.readAllBytes(model)).predictBlock(gappy.spectra(), Notes.NONE);

        assertArrayEquals(
                command.column("upper").stream().mapToDouble(Numbers::parse).toArray(), block.numbers("upper"));
        assertEquals(
                command.column("flags").stream().map(String::isEmpty).toList(),
                IntStream.range(0, block.count()).mapToObj(block.good()::get).toList());
        assertEquals("unusable", block.answer(300).text("flags"));
    }

    @Test
    void bytesThatAreCutAlteredOrNoModelAreRefused() throws IOException {
        byte[] whole = Files.readAllBytes(model);
        byte[] altered = whole.clone();
        altered[whole.length / 2] ^= 1;
        for (byte[] bytes :
                List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), altered, Files.readAllBytes(table))) {
            assertTrue(assertThrows(InputException.class, () -> Predictor.fromBytes(bytes))
                    .getMessage()
                    .contains("not a whole Specwright model"));
        }
    }
}
