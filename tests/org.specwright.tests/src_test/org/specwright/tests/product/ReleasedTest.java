package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.text.Numbers;
import org.specwright.tests.RealData;

/**
 * What each release stored, and the plug-in and the program written against it, give what they gave. Later releases may
 * add columns, keys and flags, and reword sentences. Numbers may differ by what another processor's rounding does.
 */
@EnabledOnOs(OS.LINUX)
class ReleasedTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
    private static final Pattern LATER_FLAGS = Pattern.compile(" ?\\b(range-low|range-high|foreign)\\b");
    private static final Pattern SENTENCES = Pattern.compile(".*, (advice|warnings)");
    private static final double ROUNDING = 1e-8;
    private static final double NEARLY_ZERO = 1e-12;

    @TestFactory
    Stream<DynamicTest> everyReleaseStillHolds(@TempDir Path folder) throws IOException {
        List<Path> archives;
        try (Stream<Path> files = Files.list(RealData.released())) {
            archives = files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .sorted()
                    .toList();
        }
        assertFalse(archives.isEmpty());
        Installation product = Installation.in(folder);
        List<DynamicTest> tests = new ArrayList<>();
        for (Path archive : archives) {
            Installation user = product.forUser(archive.getFileName().toString());
            Tool.run(user.home(), "tar", "-xzf", archive);
            JsonNode printed = new ObjectMapper()
                    .readTree(user.home().resolve("expected.json").toFile());
            assertFalse(printed.isEmpty());
            printed.properties()
                    .forEach(each -> tests.add(DynamicTest.dynamicTest(
                            each.getKey(),
                            () -> assertPrints(
                                    user, each.getKey(), each.getValue().asText()))));
            tests.add(DynamicTest.dynamicTest(
                    "the Java program",
                    () -> assertTheProgramPredicts(
                            user, printed.get("predict pls.swmodel a.csv").asText())));
        }
        return tests.stream();
    }

    private static void assertPrints(Installation user, String command, String expected) throws Exception {
        String[] words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .toArray(String[]::new);
        Installation.Outcome outcome = user.start(
                        Map.of("XDG_DATA_HOME", user.home().resolve("home").toString()), words)
                .finish();
        assertEquals(0, outcome.code(), command + ": " + outcome.err());
        if (expected.startsWith("{")) {
            assertHolds(new ObjectMapper().readTree(expected), new ObjectMapper().readTree(outcome.out()), command);
        } else {
            Map<String, List<String>> now = columns(outcome.out());
            columns(expected)
                    .forEach((heading, cells) -> assertCells(
                            cells,
                            withoutLaterFlags(heading, now.getOrDefault(heading, List.of())),
                            command + ", column " + heading));
        }
    }

    private static List<String> withoutLaterFlags(String heading, List<String> cells) {
        return heading.endsWith("flags")
                ? cells.stream()
                        .map(cell -> LATER_FLAGS.matcher(cell).replaceAll(""))
                        .toList()
                : cells;
    }

    private static void assertTheProgramPredicts(Installation user, String table) throws IOException {
        String printed = Tool.run(user.home(), Tool.JAVA, "-cp", user.plainClassPath() + "classes", "Lims");
        assertCells(
                columns(table).get("predicted"),
                printed.lines().filter(line -> !line.startsWith("WARNING")).toList(),
                "Lims");
    }

    private static void assertHolds(JsonNode then, JsonNode now, String place) {
        if (then.isObject()) {
            then.properties()
                    .forEach(each ->
                            assertHolds(each.getValue(), now.path(each.getKey()), place + ", " + each.getKey()));
        } else if (then.isArray() && SENTENCES.matcher(place).matches()) {
            assertTrue(now.isArray() && now.size() >= then.size(), place + " was " + then + ", and is " + now);
        } else if (then.isArray()) {
            assertTrue(now.isArray() && now.size() == then.size(), place + " was " + then + ", and is " + now);
            IntStream.range(0, then.size()).forEach(i -> assertHolds(then.get(i), now.get(i), place + " " + i));
        } else {
            assertEquals(then.getNodeType(), now.getNodeType(), place);
            assertCells(List.of(then.asText()), List.of(now.asText()), place);
        }
    }

    private static void assertCells(List<String> then, List<String> now, String place) {
        assertEquals(then.size(), now.size(), place);
        for (int i = 0; i < then.size(); i++) {
            double number = Numbers.parse(then.get(i));
            if (Double.isNaN(number)) {
                assertEquals(then.get(i), now.get(i), place);
            } else {
                assertEquals(number, Numbers.parse(now.get(i)), Math.abs(number) * ROUNDING + NEARLY_ZERO, place);
            }
        }
    }

    private static Map<String, List<String>> columns(String csv) {
        List<String[]> rows =
                csv.lines().map(line -> COMMA_OUTSIDE_QUOTES.split(line, -1)).toList();
        return IntStream.range(0, rows.get(0).length)
                .boxed()
                .collect(Collectors.toMap(
                        i -> rows.get(0)[i],
                        i -> rows.stream().skip(1).map(row -> row[i]).toList()));
    }
}
