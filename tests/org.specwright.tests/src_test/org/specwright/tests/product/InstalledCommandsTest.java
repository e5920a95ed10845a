package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.tests.RealData;
import org.specwright.tests.product.Installation.Outcome;
import org.specwright.tests.product.Installation.Run;

/** Runs the built product as a user would, so through its script, its launcher and OSGi. */
@EnabledOnOs(OS.LINUX)
class InstalledCommandsTest {
    private static final String TABLE = "Müller µ & co.csv";
    private static final String TABLE_TEXT =
            "sample,fat,1100,1102,1104\nMüller µ,1.5,0.25,0.5,0.125\nb,2.5,0.5,1,0.75\n";

    private static Installation product;
    private static List<String> installed;

    @BeforeAll
    static void install(@TempDir Path folder) throws IOException {
        product = Installation.in(folder);
        installed = product.listing();
        Files.writeString(product.home().resolve(TABLE), TABLE_TEXT);
    }

    @AfterEach
    void nothingIsWrittenToTheInstallation() throws IOException {
        assertEquals(installed, product.listing());
    }

    private static String succeeded(Outcome outcome) {
        assertEquals(0, outcome.code(), outcome.err());
        return outcome.out();
    }

    private static JsonNode onlyJson(Outcome outcome) throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(succeeded(outcome));
    }

    @Test
    void theTabletsAreCalibratedValidatedAndPredicted() throws Exception {
        String tablets = RealData.file("sets/tablets/instrument1.csv").toString();
        JsonNode calibration = onlyJson(product.run(
                "calibrate",
                tablets,
                "--property",
                "assay",
                "--method",
                "pls(components=4)",
                "--cv",
                "loo",
                "-o",
                "assay.swmodel",
                "--json"));
        assertEquals(5.136, calibration.get("secv").asDouble(), 5e-4);

        List<String> lines = Files.readAllLines(Path.of(tablets));
        Files.write(
                product.home().resolve("test.csv"),
                Stream.concat(Stream.of(lines.get(0)), lines.stream().filter(line -> line.contains(",test,")))
                        .toList());
        assertEquals(
                4.715,
                onlyJson(product.run("validate", "assay.swmodel", "test.csv", "--json"))
                        .get("sep")
                        .asDouble(),
                5e-4);

        List<String> predicted = succeeded(product.run("predict", "assay.swmodel", tablets))
                .lines()
                .toList();
        assertEquals("sample,predicted,lower,upper,t2,q,nnd,flags", predicted.get(0));
        assertEquals(lines.size(), predicted.size());
    }

    @Test
    void everyContributionOfTheCheckoutIsInstalled() throws Exception {
        Outcome outcome = product.run("plugins");
        String listed = succeeded(outcome);
        assertEquals("", outcome.err());
        assertFalse(listed.contains("cannot be loaded"), listed);
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            assertFalse(Registry.all(point).isEmpty(), point.name());
            Registry.all(point)
                    .forEach(extension -> assertTrue(
                            listed.contains(extension.id()) && listed.contains(extension.bundle()),
                            extension.toString()));
        }
    }

    /** The libraries behind these formats find their own classes in ways that can fail under OSGi alone. */
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "mat", "jdx"})
    void aTableSurvivesAnotherFormat(String ending) throws Exception {
        succeeded(product.run("convert", TABLE, "-o", "there." + ending));
        succeeded(product.run("convert", "there." + ending, "-o", ending + ".csv"));
        String back = Files.readString(product.home().resolve(ending + ".csv"));
        assertTrue(back.contains(",0.25,0.5,0.125") && back.contains(",0.5,1,0.75"), back);
    }

    @Test
    void withNoArgumentsAndNoDisplayTheExampleIsCalibrated() throws Exception {
        String out = succeeded(product.run());
        assertTrue(out.contains("RMSECV") && out.toLowerCase(Locale.ROOT).contains("simulated"), out);
    }

    @Test
    void aMissingFileGivesOneMessageAndExitCode2() throws Exception {
        Outcome outcome = product.run("inspect", "fehlt ü *.csv");
        assertEquals(2, outcome.code());
        assertEquals("", outcome.out());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().contains("fehlt ü *.csv"), outcome.err());
    }

    @Test
    void anOptionOfEquinoxReachesTheCommand() throws Exception {
        Outcome outcome = product.run("plugins", "-data", "elsewhere");
        assertEquals(2, outcome.code());
        assertTrue(outcome.err().contains("-data"), outcome.err());
    }

    @Test
    void commandsRunAtOnceFromAnEmptyCacheAndInAnyLocale() throws Exception {
        List<Map<String, String>> locales = List.of(
                Map.of("LC_ALL", "C"),
                Map.of("LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8"),
                Map.of("LANG", "de_DE.UTF-8", "JAVA_OPTS", "-Duser.language=de -Duser.country=DE"),
                Map.of("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR"));
        List<Run> runs = new ArrayList<>();
        for (Map<String, String> locale : locales) {
            Map<String, String> environment = new HashMap<>(locale);
            environment.put(
                    "XDG_CACHE_HOME", product.home().resolve("empty cache").toString());
            runs.add(product.start(environment, "convert", TABLE, "-o", "größe " + runs.size() + ".csv"));
        }
        Set<String> written = new HashSet<>();
        for (int i = 0; i < runs.size(); i++) {
            succeeded(runs.get(i).finish());
            written.add(Files.readString(product.home().resolve("größe " + i + ".csv")));
        }
        assertEquals(1, written.size(), written.toString());
        assertTrue(written.iterator().next().contains("Müller µ,1.5,0.25,0.5,0.125"), written.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE + "/cannot be made", "100%"})
    void aHomeFolderThatCannotBeUsedStopsNoCommand(String home) throws Exception {
        Map<String, String> homeless =
                Map.of("HOME", product.home().resolve(home).toString());
        assertTrue(onlyJson(product.start(homeless, "inspect", TABLE, "--json").finish())
                .toString()
                .contains("fat"));
    }
}
