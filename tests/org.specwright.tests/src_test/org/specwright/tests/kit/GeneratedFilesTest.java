package org.specwright.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** With SPECWRIGHT_REGENERATE=1 these tests write their files first. A break of the API is never written. */
class GeneratedFilesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("specwright.checkout"));

    public interface Before {
        int kept();

        void dropped(String text);

        double widened(int value);

        void eased();
    }

    public interface After {
        int kept();

        double widened(long value);

        default void eased() {}

        default void offered() {}
    }

    private static void assertCurrent(Path file, String expected) throws IOException {
        if (System.getenv("SPECWRIGHT_REGENERATE") != null) {
            Files.writeString(file, expected);
        }
        assertTrue(
                Files.readAllLines(file).equals(expected.lines().toList()),
                file + " is out of date. Run SPECWRIGHT_REGENERATE=1 releng/verify");
    }

    @Test
    void theReferenceOfContributionsIsCurrent() throws IOException {
        assertCurrent(CHECKOUT.resolve("docs/reference/contributions.md"), Reference.markdown());
    }

    @Test
    void theApiKeepsItsBaselineAndAdditionsAreRecorded() throws Exception {
        Path file = CHECKOUT.resolve("releng/api-baseline.txt");
        SortedSet<String> now = Api.of(CHECKOUT);
        assertEquals(List.of(), Api.breaks(Set.copyOf(Files.readAllLines(file)), now), "This breaks the API");
        assertCurrent(file, String.join("\n", now) + "\n");
    }

    @Test
    void aRemovedMethodAndANewDutyAreBreaksAndADefaultMethodIsNot() {
        assertEquals(
                List.of(
                        "gone: T has double widened(int)",
                        "gone: T has void dropped(String)",
                        "new: T must be implemented: double widened(long)"),
                Api.breaks(linesOf(Before.class), linesOf(After.class)));
    }

    @Test
    void everyPublicTypeOfTheApiHasJavadoc() throws IOException {
        Pattern documented = Pattern.compile("\\*/\\s*(@.*\\s+)*^public ", Pattern.MULTILINE);
        for (Path source : Api.sources(CHECKOUT)) {
            String text = Files.readString(source);
            assertTrue(!text.contains("\npublic ") || documented.matcher(text).find(), source.toString());
        }
    }

    private static Set<String> linesOf(Class<?> type) {
        return Api.of(type).stream()
                .map(line -> line.replace(type.getName(), "T"))
                .collect(Collectors.toSet());
    }
}
