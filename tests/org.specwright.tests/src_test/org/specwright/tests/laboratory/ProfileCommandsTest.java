package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.example.Example;
import org.specwright.library.Answer;
import org.specwright.library.Predictor;
import org.specwright.tests.Cli;

class ProfileCommandsTest extends InLaboratory {
    @Test
    void aProfileGivesWhatItsModelsGiveAloneOnOneLine() {
        Cli all = Cli.done("predict", profile, second);
        assertTrue(
                all.out()
                        .startsWith(
                                "sample,verdict,protein,protein_lower,protein_upper,protein_t2,protein_q,protein_nnd,protein_flags,moisture,"));
        assertEquals(24, all.column("sample").size());
        for (String property : List.of("protein", "moisture")) {
            Cli alone = Cli.done("predict", single(property), second);
            assertEquals(alone.column("predicted"), all.column(property));
            assertEquals(alone.column("upper"), all.column(property + "_upper"));
            assertEquals(alone.column("flags"), all.column(property + "_flags"));
        }
        Path joined = home.resolve("joined.swmodel");
        Cli.done("profile", single("protein"), single("moisture"), "--derive", DRY, "-o", joined);
        assertEquals(all.out(), Cli.done("predict", joined, second).out());
    }

    @Test
    void aDerivedValueHasTheWidestIntervalAndTheDoubtsOfItsInputs() {
        Cli all = Cli.done("predict", profile, second);
        double protein = all.numbers("protein")[0];
        double dry = 100 - all.numbers("moisture")[0];
        assertEquals(100 * protein / dry, all.numbers("protein_dm")[0], 1e-12);
        double widest = 100 * (all.numbers("protein_upper")[0] - protein) / dry
                + 100 * protein * (all.numbers("moisture_upper")[0] - 100 + dry) / (dry * dry);
        assertEquals(widest, all.numbers("protein_dm_upper")[0] - all.numbers("protein_dm")[0], 0.01 * widest);
        // N-009 is contaminated.
        assertSays("q", all.column("protein_dm_flags").get(8));
        assertNotEquals("good", all.column("verdict").get(8));
    }

    @Test
    void limitsOrderAndFurtherDerivedValuesAreTheProfilesOwn() {
        Cli.done(
                "profile",
                profile,
                "--derive",
                "twice=2*PROTEIN_DM",
                "--derive",
                "none=1/(protein-protein)",
                "--action-limits",
                "moisture=..1",
                "--warning-limits",
                "twice=..1",
                "--first",
                "twice",
                "-o",
                profile);
        Cli all = Cli.done("predict", profile, second);
        assertTrue(all.out().startsWith("sample,verdict,twice,"));
        assertEquals(2 * all.numbers("protein_dm")[0], all.numbers("twice")[0], 1e-12);
        assertEquals(
                List.of("failed", "action-high", "warning-high", "", "undefined"),
                Stream.of("verdict", "moisture_flags", "twice_flags", "none", "none_flags")
                        .map(name -> all.column(name).get(0))
                        .toList());
    }

    @Test
    void whatCannotBeAProfileIsRefused() {
        Path out = home.resolve("out.swmodel");
        Cli.run("profile", profile, single("protein"), "-o", out).assertRefused("two properties named");
        Cli.run("profile", profile, "--derive", "a=b+1", "--derive", "b=a", "-o", out)
                .assertRefused("from itself");
        Cli.run("profile", profile, "--derive", "a=fat*2", "-o", out).assertRefused("\"fat\"", "moisture");
        Cli.run("profile", profile, "--derive", "protein_lower=protein", "-o", out)
                .assertRefused("two columns");
        Cli.run("profile", profile, "--without", "moisture", "-o", out).assertRefused("protein_dm", "moisture");
        Cli.run("profile", profile, "--unit", "fat=%", "-o", out).assertRefused("no property \"fat\"");
        Cli.run("profile", single("oil"), "-o", single("oil")).assertRefused("overwritten");
        Cli.run("calibrate", first, "--all-properties", "--action-limits", "1..2", "-o", out)
                .assertRefused("differ from property to property");
        Cli.run("auto", first, "--all-properties", "--derive", "a=fat", "-o", out)
                .assertRefused("\"fat\"");
        Cli.run("explain", profile, second).assertRefused("--property");
        assertFalse(Files.exists(out));
    }

    @Test
    void eachPropertyUsesTheSamplesThatHaveItsValue() {
        DataSet data = read(first).withRoles(Collections.nCopies(39, Role.CALIBRATION));
        double[] oil = data.column("oil").numbers();
        Arrays.fill(oil, 0, 9, Double.NaN);
        Path gaps = write(
                "gaps.csv", data.with(Column.ofNumbers("oil", oil)).with(Column.ofNumbers("batch", new double[39])));
        for (String method : List.of("pls", "pls2")) {
            Cli built = Cli.done(
                    "calibrate",
                    gaps,
                    "--all-properties",
                    "--method",
                    method,
                    "--steps",
                    "snv",
                    "-o",
                    profile,
                    "--json");
            assertEquals(List.of("39", "39", "30"), built.json().findValuesAsText("calibrationSamples"));
            assertSays("batch: Left out", built.err());
            assertTrue(built.json().at("/properties/2/secv").asDouble() < 0.2, built.out());
        }
        Cli.run("calibrate", gaps, "--property", "oil", "--property", "batch", "-o", profile)
                .assertRefused("batch", "constant");
    }

    @Test
    void theSearchBuildsEveryProperty() {
        Cli built = Cli.done(
                "auto",
                first,
                "--property",
                "oil",
                "--property",
                "moisture",
                "--method",
                "pls2",
                "--no-expected-error",
                "-o",
                profile,
                "--json");
        assertSays("with=moisture", built.json().at("/properties/0/method").asText());
        assertSays("with=oil", built.json().at("/properties/1/method").asText());
        assertEquals(24, Cli.done("predict", profile, second).numbers("moisture").length);
    }

    @Test
    void itIsValidatedAndCorrectedAsOne() {
        DataSet data = read(second);
        Path shifted = write(
                "shifted.csv",
                data.with(Column.ofNumbers(
                        "protein",
                        Arrays.stream(data.column("protein").numbers())
                                .map(value -> value + 2)
                                .toArray())));
        JsonNode all = Cli.done("validate", profile, shifted, "--json").json();
        assertEquals(
                Cli.done("validate", single("protein"), shifted, "--json").number("sep"),
                all.at("/properties/0/sep").asDouble());
        assertEquals(2 / 0.88, all.at("/derived/0/bias").asDouble(), 0.3);

        Cli.done("correct", profile, shifted, "--method", "bias", "-o", profile);
        JsonNode after = Cli.done("validate", profile, shifted, "--json").json();
        assertEquals(0, after.at("/properties/0/bias").asDouble(), 1e-9);
        assertEquals(0, after.at("/properties/1/bias").asDouble(), 1e-9);

        Cli partly = Cli.done(
                "validate",
                profile,
                write("protein.csv", new DataSet(data.spectra(), List.of(data.column("protein")))),
                "--json");
        assertSays("moisture: Left out", partly.err());
        assertFalse(partly.json().at("/derived/0").has("sep"));
    }

    @Test
    void itIsTransferredAsOne() throws IOException {
        Path primary = write("primary.csv", Example.dataSet());
        Path secondary = write("secondary.csv", Example.secondInstrument());
        Path moved = home.resolve("moved.swmodel");
        Path alone = home.resolve("alone.swmodel");
        Cli.done(
                "transfer",
                profile,
                "--primary",
                primary,
                "--secondary",
                secondary,
                "--method",
                "pds",
                "-o",
                moved,
                "--report",
                home.resolve("moved.pdf"));
        Cli.done(
                "transfer",
                single("moisture"),
                "--primary",
                primary,
                "--secondary",
                secondary,
                "--method",
                "pds",
                "-o",
                alone);
        assertEquals(
                Cli.done("predict", alone, secondary).column("predicted"),
                Cli.done("predict", moved, secondary).column("moisture"));
        assertSays("Errors on the second instrument", textOf(home.resolve("moved.pdf")));
    }

    @Test
    void aHierarchyLeadsToIt() {
        Path goods = write("goods.csv", Example.deliveries());
        Path products = home.resolve("products.swmodel");
        Path tree = home.resolve("tree.swmodel");
        Cli.done("calibrate", goods, "--property", "product", "--method", "pls-da", "--steps", "snv", "-o", products);
        Cli.done("hierarchy", products, "--link", products, "Wheat", profile, "-o", tree);
        Cli walked = Cli.done("predict", tree, goods);
        List<String> direct = Cli.done("predict", profile, goods).column("protein_dm");
        assertTrue(walked.column("product").contains("Wheat"));
        IntStream.range(0, direct.size())
                .forEach(row -> assertEquals(
                        walked.column("product").get(row).equals("Wheat") ? direct.get(row) : "",
                        walked.column("protein_dm").get(row)));
        Cli.run("hierarchy", tree, "--link", tree, "Wheat", single("protein"), "-o", home.resolve("twice.swmodel"))
                .assertRefused("two models", "protein");
    }

    @Test
    void anotherProgramGetsTheSameColumns() {
        Answer answer = Predictor.load(profile).predict(second, Notes.NONE).get(0);
        assertEquals(Cli.done("predict", profile, second).numbers("protein_dm")[0], answer.number("protein_dm"));
    }
}
