package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.example.Example;
import org.specwright.io.ReferenceJoin;
import org.specwright.model.result.Verdict;
import org.specwright.routine.ResultLog;
import org.specwright.tests.Cli;

class ResultsLeaveTest extends InLaboratory {
    private static final String AWKWARD = "=1+1 <b>&\"ö\"</b> ../x";

    private Path project;
    private Path three;

    @BeforeEach
    void addProject() {
        project = project();
        three = write("three.csv", renamed(read(second).select(new int[] {0, 1, 2}), List.of("A", AWKWARD, "C")));
        Cli.done(
                "project",
                "laboratory",
                project,
                "--name",
                "Müller & Söhne <Labor>",
                "--address",
                "Mühlweg 1",
                "--fields",
                "lot, supplier");
    }

    @Test
    void filesGiveOneLineForEachSampleWithItsFields() {
        Cli.run("routine", "analyse", project, three, "--model", "grain", "--field", "lott=7")
                .assertRefused("no field \"lott\"", "lot, supplier");
        Cli.run("routine", "analyse", project, three, home.resolve("absent.csv"), "--model", "grain")
                .assertRefused("absent.csv");
        Path one = write("one.csv", read(second).select(new int[] {0}));
        assertEquals(
                4,
                Cli.done("routine", "analyse", project, one, "--model", "grain", "--field", "LOT=007")
                        .out()
                        .lines()
                        .count());
        Cli.done("routine", "analyse", project, one, "--model", "grain");
        Cli.done("routine", "reference", project, 1, "protein_dm=14");
        Cli wide = Cli.done("routine", "results", project, "--wide");
        assertEquals(List.of("007", ""), wide.column("lot"));
        assertEquals(
                Cli.done("predict", profile, one).column("protein_dm").get(0),
                wide.column("protein_dm").get(1));
        assertEquals(
                List.of("% dm", "14"),
                Stream.of("protein_dm_unit", "protein_dm_reference")
                        .map(name -> wide.column(name).get(0))
                        .toList());
        assertEquals(
                List.of("1"),
                Cli.done("routine", "results", project, "--wide", "--field", "lot=007")
                        .column("measurement"));
    }

    @Test
    void twoModelsOfOnePropertyNeverShareAColumn() {
        Cli.done("project", "publish", project, single("protein"));
        Cli wide = Cli.done(
                "routine",
                "analyse",
                project,
                write("one.csv", read(second).select(new int[] {0})),
                "--model",
                "grain",
                "--model",
                "protein",
                "--wide");
        assertSays(",protein (grain),moisture,protein_dm,protein (protein),", wide.out());
    }

    @Test
    void textStaysTextInTablesAndWorkbooks() throws IOException {
        Cli.done("routine", "analyse", project, three, "--model", "grain");
        assertSays(
                "\"'=1+1 <b>", Cli.done("routine", "results", project, "--wide").out());
        Path book = home.resolve("results.xlsx");
        Cli.done("routine", "results", project, "--wide", "-o", book);
        try (ZipFile zip = new ZipFile(book.toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            assertSays("=1+1 &lt;b&gt;", sheet);
            assertFalse(sheet.contains("<f>"));
        }
        DataSet values = ReferenceJoin.valuesIn(book, Notes.NONE, Progress.NONE);
        assertEquals(List.of("A", AWKWARD, "C"), values.spectra().names());
        assertArrayEquals(
                Arrays.copyOf(Cli.done("predict", profile, second).numbers("moisture"), 3),
                values.column("moisture").numbers(),
                1e-12);
    }

    @Test
    void scansAreAveragedWithAWarningWhereTheyDisagree() {
        Path scans = write(
                "scans.csv",
                renamed(read(second).select(new int[] {0, 1, 0, 2}), List.of("same", "mixed", "same", "mixed")));
        Cli.done("routine", "analyse", project, scans, "--model", "grain", "--average", "sample");
        ResultLog log = new ResultLog(project);
        assertEquals("", log.recorded(1).sample().warnings());
        assertSays(
                "The 2 scans disagree: protein ranges from",
                log.recorded(2).sample().warnings());
        assertEquals(Verdict.DOUBTFUL, log.recorded(2).verdict());
        assertArrayEquals(
                read(second).spectra().values().selectRows(new int[] {1, 2}).columnMeans(),
                log.recorded(2).spectrum().values().row(0),
                1e-15);

        Cli.done("instrument", "qualify", "--project", project, "--device", "simulator");
        Cli.run(
                "routine",
                "measure",
                "--project",
                project,
                "--device",
                "simulator",
                "--model",
                "grain",
                "--sample",
                "S",
                "--scans",
                3,
                "--field",
                "lot=9");
        assertEquals(List.of("3"), log.spectrum(3).column("scans").cells());
        assertEquals(Map.of("lot", "9"), log.recorded(3).sample().fields());
    }

    @Test
    void aCertificateHasTheLetterheadAndTheValuesWithTheirDecimals() throws IOException {
        Path logo = home.resolve("logo.png");
        Cli.run("project", "laboratory", project, "--logo", first).assertRefused("no picture");
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        Cli.done("project", "laboratory", project, "--logo", logo);
        Cli.done("routine", "analyse", project, three, "--model", "grain", "--field", "lot=A/12");
        double[] protein = Arrays.copyOf(Cli.done("predict", profile, second).numbers("protein"), 3);

        Path pdf = home.resolve("certificate.pdf");
        Cli.done("routine", "certificate", project, 2, "-o", pdf);
        for (String part : List.of(
                "Müller & Söhne <Labor>",
                "Mühlweg 1",
                AWKWARD,
                "A/12",
                String.format(Locale.ROOT, "protein %.1f %%", protein[1]),
                "% dm")) {
            assertSays(part, textOf(pdf));
        }
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(pdf.toFile())) {
            assertEquals(1, document.getNumberOfPages());
            assertTrue(
                    document.getPage(0)
                            .getResources()
                            .getXObjectNames()
                            .iterator()
                            .hasNext(),
                    "the logo");
        }
        Cli.done("routine", "certificate", project, "--field", "lot=a/12", "-o", pdf);
        assertSays("Lot A/12", textOf(pdf));
        assertSays(
                String.format(Locale.ROOT, "Mean %.1f ", Arrays.stream(protein).sum() / 3), textOf(pdf));
        Cli.run("routine", "certificate", project, 9, "-o", pdf).assertRefused("no measurement 9");
        Cli.run("routine", "certificate", project, "-o", pdf).assertRefused("numbers of the measurements");
    }

    @Test
    void aLetterThatNoFontHasIsSpeltOut() throws IOException {
        Cli.done(
                "routine",
                "analyse",
                project,
                write("odd.csv", renamed(read(second).select(new int[] {0}), List.of("Пшеница \u0378"))),
                "--model",
                "grain");
        Cli.done("routine", "certificate", project, 1, "-o", home.resolve("odd.pdf"));
        assertSays("Пшеница [U+0378]", textOf(home.resolve("odd.pdf")));
    }

    @Test
    void everyReportIsARealPdfAndOtherEndingsAreRefused() throws IOException {
        Path pdf = home.resolve("report.PDF");
        Path out = home.resolve("out.swmodel");
        Path goods = write("goods.csv", Example.deliveries());
        Map<String, List<Object>> commands = Map.of(
                "Predicted against reference", List.of("calibrate", first, "--all-properties", "-o", out),
                "Wavelength (nm)", List.of("explore", first),
                "Bias differs from 0", List.of("validate", profile, second),
                "least RMSEP", List.of("compare", profile, single("protein"), second, "--property", "protein"),
                "successful", List.of("calibrate", goods, "--property", "product", "--method", "simca", "-o", out),
                "Ranked models",
                        List.of("auto", first, "--property", "oil", "--no-consensus", "--no-expected-error", "-o", out),
                "Checklist", List.of("instrument", "qualify", "--project", project, "--device", "simulator"));
        for (Map.Entry<String, List<Object>> command : commands.entrySet()) {
            Cli.done(Stream.concat(command.getValue().stream(), Stream.of("--report", pdf))
                    .toArray());
            assertSays(command.getKey(), textOf(pdf));
        }
        Cli.run("validate", profile, second, "--report", home.resolve("report.docx"))
                .assertRefused(".pdf or .html");
    }
}
