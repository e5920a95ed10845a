package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.identification.Tally;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.report.ClassReports;
import org.specwright.tests.Cli;
import org.specwright.tests.Frozen;

class ClassCommandsTest {
    private static final DataSet DATA = Goods.of(16, 1, "A", "B", "C");

    @TempDir
    Path folder;

    @Test
    void verificationEndsWithOneUnlessAllAreTheExpectedProduct() {
        Path model = calibrate("m", DATA, "--method", "svm(threshold=0.5)");
        Path delivery = file("delivery", DATA.select(new int[] {0, 1}));
        Cli right = Cli.done("predict", model, delivery, "--expect", "A");
        assertEquals(
                "sample,status,product,A,B,C,verification",
                right.out().lines().findFirst().orElseThrow());
        assertEquals(List.of("identified", "identified"), right.column("status"));

        Cli mixed = Cli.run("predict", model, file("mixed", DATA.select(new int[] {0, 20})), "--expect", "A");
        assertEquals(1, mixed.code());
        assertEquals(List.of("passed", "failed"), mixed.column("verification"));
        assertTrue(mixed.err().contains("s21 (B)"), mixed.err());
        assertEquals(
                1,
                Cli.run(
                                "predict",
                                model,
                                file("strangers", new DataSet(Goods.strangers(DATA.spectra()), List.of())),
                                "--expect",
                                "A")
                        .code());
        Cli.run("predict", model, delivery, "--expect", "a").assertRefused("no product \"a\"", "A, B, C");
    }

    @Test
    void calibrateAndValidateGiveFiguresAndReportsThatKeepLabelsAsText() throws IOException {
        Path data = file("goods", Goods.of(16, 1, "<b>A", "=B"));
        Path model = folder.resolve("m.swmodel");
        Path report = folder.resolve("r.html");
        Cli built = Cli.done(
                "calibrate",
                data,
                "--method",
                "pls-da",
                "--split",
                "duplex(validation=0.25)",
                "-o",
                model,
                "--report",
                report,
                "--json");
        assertEquals("validation", built.json().get("set").asText());
        assertEquals(8, built.number("samples"));
        assertEquals(24, built.number("calibrationSamples"));
        assertTrue(Files.readString(report).contains("&lt;b&gt;A")
                && !Files.readString(report).contains("<b>A"));

        Cli checked = Cli.done(
                "validate", model, file("swapped", Goods.of(16, 1, "=B", "<b>A")), "--report", report, "--json");
        assertEquals(0, checked.number("successful"));
        assertTrue(checked.number("wrong") > 0.9);
        assertTrue(Files.readString(report).matches("(?s).*It was taken for =B, at \\d+\\.\\d %\\..*"));
        assertTrue(Cli.done("inspect", model).out().contains("--method pls-da --cv 'random(folds=5)' --alpha 0.01"));
    }

    @Test
    void aSplitThatMissesItsSizesInEveryProductSaysSoOnce() {
        DataSet data = Goods.of(18, 1, "A", "B", "C")
                .with(new Column(
                        "lot",
                        IntStream.range(0, 54).mapToObj(row -> "L" + row / 3).toList()));
        Cli built = Cli.done(
                "calibrate",
                file("lots", data),
                "--method",
                "pls-da",
                "--group",
                "lot",
                "--split",
                "duplex(validation=4)",
                "-o",
                folder.resolve("m.swmodel"));
        List<String> warnings = built.err()
                .lines()
                .filter(line -> line.contains("replicates together"))
                .toList();
        assertEquals(1, warnings.size(), built::err);
        assertTrue(warnings.get(0).matches("warning: A: .* Likewise for B, C\\."), built::err);
    }

    @Test
    void aHierarchyWarnsOfAModelThatCannotTakeItsSpectra() {
        Path top = calibrate("top", DATA, "--method", "simca");
        Spectra own = DATA.spectra();
        DataSet elsewhere = DATA.with(new Spectra(
                Axis.even(AxisUnit.NANOMETRE, 400, 1, own.axis().size()), own.signal(), own.names(), own.values()));
        Path visible = calibrate("visible", elsewhere, "--method", "simca");
        Path fitting = calibrate("fitting", DATA, "--method", "pls-da");

        String warnings = Cli.done(
                        "hierarchy",
                        top,
                        "--link",
                        top,
                        "A",
                        visible,
                        "--link",
                        top,
                        "B",
                        fitting,
                        "-o",
                        folder.resolve("h.swmodel"))
                .err();

        assertTrue(warnings.contains("visible cannot take the spectra that top was built on"), warnings);
        assertEquals(1, warnings.lines().count(), warnings);
    }

    @Test
    void aQualificationIsCheckedOnItsPositiveAndNegativeSets() {
        DataSet data = Goods.of(40, 1, "good", "bad")
                .withRoles(IntStream.range(0, 80)
                        .mapToObj(row -> row < 30 ? Role.CALIBRATION : row < 40 ? Role.VALIDATION : Role.NEGATIVE)
                        .toList());
        Path model = calibrate("q", data, "--method", "one-class-svm");
        Cli checked = Cli.done("validate", model, file("q", data), "--json");
        assertEquals(50, checked.number("samples"));
        assertEquals(0, checked.number("wrong"));
        assertTrue(checked.json().get("byProduct").get(0).get("successful").asDouble() >= 0.8);
        assertEquals(
                List.of("passed", "failed"),
                Cli.done("predict", model, file("two", data.select(new int[] {0, 79})))
                        .column("status"));
        Cli.run("predict", model, file("q", data), "--expect", "good").assertRefused("qualification");
    }

    @Test
    void outerSpacesInAFileArePointedOut() throws IOException {
        Path data = file("goods", DATA);
        Files.writeString(data, Files.readString(data).replaceFirst(",B,", ",B ,"));
        Cli built = Cli.done("calibrate", data, "--method", "simca", "-o", folder.resolve("m"), "--json");
        assertEquals(3, built.json().get("products").size());
        assertTrue(built.err().contains("outer spaces, which were dropped: \"B\" (line 18"), built.err());
    }

    @Test
    void splitDealsClassDataPerClass() {
        Path out = folder.resolve("split.csv");
        Cli.done("split", file("goods", DATA), "--method", "kennard-stone(calibration=10)", "-o", out);
        DataSet split = DataFiles.read(out, Notes.NONE);
        assertEquals(
                List.of(List.of("A", "10", "6"), List.of("B", "10", "6"), List.of("C", "10", "6")),
                Tally.ofRoles(ProductLabels.of(split.column("class")), split.roles())
                        .rows());
    }

    @Test
    void whatBelongsToQuantificationIsRefused() {
        Path model = calibrate("m", DATA, "--method", "simca");
        Path data = file("m", DATA);
        Cli.run("correct", model, data, "--method", "bias", "-o", folder.resolve("c"))
                .assertRefused("an identification model");
        Cli.run("calibrate", data, "--method", "svm", "--cv", "none", "-o", model)
                .assertRefused("cross-validation");
        Cli.run("calibrate", data, "--method", "svm", "--action-limits", "1..2", "-o", model)
                .assertRefused("quantification");
        Cli.run("calibrate", data, "--method", "svm", "--select", "spa", "-o", model)
                .assertRefused("selection");
    }

    @Test
    void aHierarchyLeadsEachSampleToItsOwnModels() {
        Path family = calibrate("family", Goods.of(16, 1, "AB", "AB", "C"), "--method", "svm");
        Path kind = calibrate("kind", DATA.select(Vectors.indices(32)), "--method", "svm");
        Path amount = calibrate("amount", DATA.select(Vectors.indices(16)), "--property", "y");
        Path whole = folder.resolve("whole.swmodel");
        Cli.done("hierarchy", family, "--link", kind, "A", amount, "--link", family, "AB", kind, "-o", whole);

        Path samples = file("samples", DATA.select(new int[] {3, 20, 40}));
        Cli run = Cli.done("predict", whole, samples);
        assertEquals(List.of("A", "B", "C"), run.column("product"));
        assertEquals(List.of("AB > A", "AB > B", "C"), run.column("path"));
        assertEquals(
                List.of(Cli.done("predict", amount, samples).column("predicted").get(0), "", ""), run.column("y"));
        assertEquals(
                List.of("passed", "passed", "failed"),
                Cli.run("predict", whole, samples, "--expect", "AB").column("verification"));

        Path other = folder.resolve("other.swmodel");
        Cli.run("hierarchy", family, "--link", family, "AB", kind, "--link", kind, "A", family, "-o", other)
                .assertRefused("cycle");
        Cli.run("hierarchy", kind, "--link", kind, "B", whole, "-o", other).assertRefused("cycle");
        Cli.run("hierarchy", family, "--link", family, "Z", kind, "-o", other).assertRefused("no product \"Z\"");
        Cli.run("hierarchy", family, "--link", kind, "A", amount, "-o", other).assertRefused("No link leads");
        Cli.run("hierarchy", amount, "--link", amount, "A", kind, "-o", other)
                .assertRefused("starts with an identification");
        Cli.run("hierarchy", kind, "--link", kind, "A", amount, "--link", kind, "A", amount, "-o", other)
                .assertRefused("two models for \"y\"");
        assertFalse(Files.exists(other));
    }

    @Test
    void aSampleThatADeeperLevelRejectsHasNoProduct() {
        Path family = calibrate("family", Goods.of(16, 1, "AB", "AB", "C"), "--method", "svm");
        Path never = calibrate("never", DATA.select(Vectors.indices(32)), "--method", "svm(threshold=1)");
        Path whole = folder.resolve("whole.swmodel");
        Cli.done("hierarchy", family, "--link", family, "AB", never, "-o", whole);
        Cli run = Cli.run("predict", whole, file("one", DATA.select(new int[] {3})), "--expect", "AB");
        assertEquals(1, run.code());
        assertEquals("s4,not-identified,,AB,,failed", run.out().lines().toList().get(1));
    }

    @Test
    void theExamplesHierarchyIsPublishedReportedAndRun() {
        Path project = folder.resolve("example");
        try (Project open = Example.create(project)) {
            String report = ClassReports.hierarchy(
                    "Goods", open.readHierarchy(open.items(Kind.HIERARCHY).get(0)), RebuildCommand::of);
            assertTrue(report.contains("--method svm") && report.contains("--method pls"));
        }
        String published = Cli.done("project", "publish", project, Example.HIERARCHY_NAME)
                .out()
                .strip();
        Cli run = Cli.run("predict", published, file("new", Example.newSamples()), "--expect", "Wheat");
        assertEquals(1, run.code());
        assertEquals("failed", run.column("verification").get(8), "The contaminated sample");
        assertTrue(Collections.frequency(run.column("product"), "Wheat") >= 20, run.out());
    }

    /** Never write this file again. It holds a model of each classifier, and the numbers are those that it first gave. */
    @Test
    void aHierarchyOfFormatVersion1StillOpensWhole() throws IOException {
        Path file = Frozen.copy(getClass(), "hierarchy-1.swmodel", folder);
        Cli run = Cli.done("predict", file, file("new", Goods.of(1, 5, "A", "B", "C", "D")));
        assertEquals(List.of("AB > A", "AB > B", "CD > C", "CD > D"), run.column("path"));
        assertArrayEquals(
                new double[] {0.9152187778583732, 0.9155021753397959, 0.9220049846446668, 0.9097349575587448},
                run.numbers("probability"),
                1e-9);
        assertEquals(
                0.2667260493447468,
                Double.parseDouble(run.column("qualification_distance").get(0)),
                1e-9);
    }

    private Path calibrate(String name, DataSet data, Object... options) {
        Path model = folder.resolve(name + ".swmodel");
        Cli.done(Stream.concat(Stream.of("calibrate", file(name, data), "-o", model), Stream.of(options))
                .toArray());
        return model;
    }

    private Path file(String name, DataSet data) {
        Path file = folder.resolve(name + ".csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }
}
