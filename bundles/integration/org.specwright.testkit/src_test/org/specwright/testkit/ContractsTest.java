package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractsTest {
    private static List<String> broken(Stream<DynamicTest> tests) {
        List<String> broken = new ArrayList<>();
        for (DynamicTest test : tests.toList()) {
            try {
                test.getExecutable().execute();
            } catch (Throwable failure) {
                broken.add(test.getDisplayName().replaceFirst(".*?: ", ""));
            }
        }
        return broken;
    }

    @Test
    void aSoundStepPasses() {
        assertEquals(List.of(), broken(Contracts.step("flawed")));
    }

    @ParameterizedTest
    @CsvSource({
        "writes-input, it fills its output",
        "skips-last, it fills its output",
        "too-long, it fills its output",
        "divides-by-range, a flat row",
        "ignores-positions, an uneven axis",
        "remembers, it gives the same on many threads"
    })
    void aFlawInAStepIsFound(String flaw, String clause) {
        List<String> broken = broken(Contracts.step("flawed(flaw=" + flaw + ")"));
        assertTrue(broken.stream().anyMatch(sentence -> sentence.startsWith(clause)), broken.toString());
    }

    @Test
    void aGreedyReaderThatDependsOnTheLocaleIsFound(@TempDir Path folder) throws IOException {
        assertEquals(
                List.of("it reads the same in any locale", "it does not claim empty, plain or random files"),
                broken(Contracts.reader("flawed", Files.writeString(folder.resolve("example"), "some text"))));
    }

    @Test
    void aDriverThatAddsScansAndHasNoDarkIsFound() {
        assertEquals(
                List.of(
                        "it averages scans, and does not add them",
                        "a dark scan that it makes itself is darker than the sample"),
                broken(Contracts.driver("flawed")));
    }

    @Test
    void aMissingClassAndAnUnknownBundleAreFound() {
        assertEquals(1, broken(Contracts.plugin("org.example.flawed")).size());
        assertThrows(AssertionError.class, () -> Contracts.plugin("org.example.misspelt"));
    }

    @Test
    void aCarelessContributionOfEveryOtherKindIsFound() {
        String id = "careless";
        Map.ofEntries(
                        Map.entry(Contracts.splitter(id), "it parts no replicates"),
                        Map.entry(Contracts.folds(id), "it parts no replicates"),
                        Map.entry(Contracts.decomposition(id), "its components explain"),
                        Map.entry(Contracts.selector(id), "it finds a point that tells"),
                        Map.entry(Contracts.classifier(id), "a foreign spectrum"),
                        Map.entry(Contracts.transfer(id), "what it gives is whole"),
                        Map.entry(Contracts.writer(id), "an installed reader"),
                        Map.entry(Contracts.destination(id, () -> ""), "it does not claim"),
                        Map.entry(Contracts.adviser(id), "it answers on good and useless"),
                        Map.entry(Contracts.section(id), "it copes with each"),
                        Map.entry(Contracts.command(id), "it succeeds, and prints the same"),
                        Map.entry(Contracts.editor(id), "it is a named editor"))
                .forEach((tests, clause) -> {
                    List<String> broken = broken(tests);
                    assertTrue(!broken.isEmpty() && broken.get(0).startsWith(clause), clause + ": " + broken);
                });
    }
}
