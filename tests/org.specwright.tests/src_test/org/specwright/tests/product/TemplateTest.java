package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.tests.Mixtures;
import org.specwright.tests.product.Installation.Outcome;

/** Follows the tutorial: the template is copied out of the checkout, built, and installed into the unpacked archive. */
@EnabledOnOs(OS.LINUX)
class TemplateTest {
    private static final String PREDICT = """
            import java.nio.file.Path;
            import org.specwright.library.Answer;
            import org.specwright.library.Predictor;

            public class Predict {
                public static void main(String[] files) {
                    Predictor model = Predictor.load(Path.of(files[0]));
                    for (Answer answer : model.predict(Path.of(files[1]), System.err::println)) {
                        System.out.println(answer.sample() + "," + answer.text("predicted"));
                    }
                }
            }
            """;

    private static Installation product;
    private static Path template;
    private static Path jar;
    private static String data;

    @BeforeAll
    static void buildTheTemplate(@TempDir Path folder) throws IOException {
        product = Installation.in(folder);
        template = folder.resolve("my plug-in");
        Tool.run(folder, "cp", "-R", Tool.CHECKOUT.resolve("releng/template"), template);
        Files.createSymbolicLink(template.resolve("update-site"), Installation.updateSite());
        String log = Tool.run(
                template,
                Tool.CHECKOUT.resolve("mvnw"),
                "-B",
                "-ntp",
                "verify",
                "-Dmaven.repo.local=" + System.getProperty("localRepository"));
        assertTrue(
                Pattern.compile("Tests run: [1-9]\\d+, Failures: 0")
                        .matcher(log)
                        .find(),
                log);
        jar = template.resolve("plugin/target/com.example.lab-1.0.0-SNAPSHOT.jar");
        data = folder.resolve("mixtures.csv").toString();
        DataFiles.write(Mixtures.of(20, 1), Path.of(data), Notes.NONE);
    }

    /** Builds median.swmodel, and returns its predictions. */
    private static List<String> calibrateAndPredict(Installation user) throws Exception {
        user.output(
                "calibrate",
                data,
                "--property",
                "y",
                "--steps",
                "lab-median(reach=6)",
                "-o",
                "median.swmodel",
                "--report",
                "median.html");
        String report = Files.readString(user.home().resolve("median.html"));
        assertTrue(report.contains("Running median") && report.contains("Reach: 6"), "the report lacks the filter");
        List<String> predictions = user.output("predict", "median.swmodel", data)
                .lines()
                .skip(1)
                .map(line -> line.split(",")[0] + "," + line.split(",")[1])
                .toList();
        assertEquals(20, predictions.size());
        return predictions;
    }

    private static void assertThePhotometerMeasures(Installation user, String... options) throws Exception {
        user.output(Stream.concat(Stream.of("scan", "--device", "lab-photometer", "-o", "scan.csv"), Stream.of(options))
                .toArray(String[]::new));
        Spectra scan =
                DataFiles.read(user.home().resolve("scan.csv"), Notes.NONE).spectra();
        // The simulated sample has a band of 0.5 on a baseline of 0.2.
        assertEquals(0.7, scan.values().get(0, scan.axis().nearest(1448)), 1e-3);
    }

    private static void assertTheModelNamesItsPlugin(Installation user) throws Exception {
        Outcome outcome = user.run("predict", "median.swmodel", data);
        assertEquals(2, outcome.code());
        assertTrue(
                outcome.err().contains("\"lab-median\" of the plug-in com.example.lab, which is not installed"),
                outcome.err());
    }

    @Test
    void itsJarWorksFromDropinsAndOnAPlainClassPath() throws Exception {
        Installation user = product.forUser("dropper");
        Path dropped = Files.copy(jar, user.dropins().resolve("lab.jar"));
        List<String> predictions = calibrateAndPredict(user);
        assertThePhotometerMeasures(user, "--raw");
        Files.writeString(
                user.home().resolve("spike.lab"), "LAB-SPECTRUM spike\n1100 1\n1102 2\n1104 90\n1106 4\n1108 5\nEND\n");
        user.output("convert", "spike.lab", "--steps", "lab-median(reach=2)", "-o", "spike.csv");
        assertArrayEquals(
                new double[] {1.5, 2, 4, 5, 4.5},
                DataFiles.read(user.home().resolve("spike.csv"), Notes.NONE)
                        .spectra()
                        .values()
                        .row(0));

        assertEquals(
                "spike: 90.0 at 1104.0", user.output("lab-peaks", "spike.lab").strip());
        Files.writeString(user.home().resolve("Predict.java"), PREDICT);

        String printed = Tool.run(
                user.home(), Tool.JAVA, "-cp", product.plainClassPath() + jar, "Predict.java", "median.swmodel", data);
        assertEquals(
                predictions,
                printed.lines().filter(line -> line.matches("[^ ]+,[^ ]+")).toList(),
                printed);

        Files.delete(dropped);
        assertTheModelNamesItsPlugin(user);
    }

    @Test
    void itsFeatureIsInstalledFromItsUpdateSiteAndRemovedAgain() throws Exception {
        Installation user = product.forUser("installer");
        List<String> untouched = user.listing();
        String installed = user.output(
                "plugins",
                "--install",
                template.resolve("site/target/repository").toString());
        assertTrue(installed.startsWith("Installed Example laboratory tools 1.0.0"), installed);
        calibrateAndPredict(user);
        user.output("instrument", "qualify", "--device", "lab-photometer");
        assertThePhotometerMeasures(user);
        user.output("plugins", "--remove", "com.example.lab");
        assertTheModelNamesItsPlugin(user);
        assertEquals(untouched, user.listing());
    }

    @Test
    void itsEditorOpensInTheInstalledProductAndASelectionTravelsBothWays() throws Exception {
        assumeTrue(System.getenv("SPECWRIGHT_XVFB") != null, "it needs the screen of releng/verify");
        Installation user = product.forUser("vendor");
        user.output(
                "plugins",
                "--install",
                template.resolve("site/target/repository").toString());
        assertEquals(
                List.of(
                        "perspective: Peaks",
                        "the selection service has: {2, 5}",
                        "the data set's editor shows: [2, 5]",
                        "the vendor's editor shows: [7]"),
                WindowProbe.run(user));
    }

    @Test
    void itsFilterAndItsRegressionAreShort() throws IOException {
        Path source = template.resolve("plugin/src/com/example/lab");
        assertTrue(Files.readAllLines(source.resolve("RunningMedian.java")).size() < 60);
        assertTrue(Files.readAllLines(source.resolve("KernelRidge.java")).size() < 80);
    }

    @Test
    void itsRegressionIsTunedFlaggedReportedAndSaved() throws Exception {
        new TemplateRegression(product.forUser("kernel"), jar).assertWorksAlone();
    }

    @Test
    void itsRegressionIsAveragedSearchedAndTransferred() throws Exception {
        new TemplateRegression(product.forUser("composer"), jar).assertWorksInOthers();
    }

    @Test
    void itsRegressionPredictsFromOneMergedJarAsTheBuiltInMethodsDo() throws Exception {
        new TemplateRegression(product.forUser("merger"), jar).assertWorksMerged();
    }
}
