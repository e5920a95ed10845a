package org.specwright.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.explore.Exploration;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.report.Reports;
import org.specwright.tests.Pages;
import org.specwright.tests.RealData;

class ReportsTest {
    private static final String MARKUP = "<b>x</b>\"&'<script>";

    /** Thirty mixtures of two bands. Row 3 has no reference value, and the last ten are test rows. */
    private static DataSet mixtures(String name) {
        Random random = new Random(3);
        double[] amounts = IntStream.range(0, 30).mapToDouble(row -> row + 1).toArray();
        Matrix values = Matrix.ofRows(Arrays.stream(amounts)
                .mapToObj(amount -> IntStream.range(0, 40)
                        .mapToDouble(j -> amount * Math.sin(j / 6.0) + 9 * Math.cos(j / 3.0) + random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new));
        amounts[2] = Double.NaN;
        List<String> names =
                IntStream.range(0, 30).mapToObj(row -> name + (row + 1)).toList();
        Spectra spectra = new Spectra(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 40), Signal.ABSORBANCE, names, values);
        return new DataSet(spectra, List.of(Column.ofNumbers(name, amounts)))
                .withRoles(IntStream.range(0, 30)
                        .mapToObj(row -> row < 20 ? Role.CALIBRATION : Role.TEST)
                        .toList());
    }

    private static Calibration calibrate(String name) {
        Recipe recipe = Recipe.of(name).withSteps(Call.parseChain("savgol(window=5)"));
        return Calibration.run(
                mixtures(name), Plan.of(recipe).withRole(new int[] {6}, Role.OUTLIER), name + ".csv", Progress.NONE);
    }

    private static Exploration explore(DataSet data) {
        return Exploration.run(data, List.of(), Exploration.USUAL_DECOMPOSITION, 0.05, Progress.NONE);
    }

    /** Reports are well-formed XML too, so a strict parser finds any text that became markup. */
    private static String find(String html, String path) throws Exception {
        var page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(html.getBytes(StandardCharsets.UTF_8)));
        return XPathFactory.newInstance().newXPath().evaluate("normalize-space(" + path + ")", page);
    }

    private static String row(String html, String firstCell) throws Exception {
        return find(html, "//tr[td[1]='" + firstCell + "']");
    }

    @Test
    void everyReportKeepsNamesAsTextAndNeedsNoOtherFile() throws Exception {
        Calibration calibration = calibrate(MARKUP);
        DataSet data = calibration.data();
        Validation validation = Validation.run(calibration.model(), data, MARKUP, Progress.NONE);
        List<Comparison.Named> models = List.of(
                new Comparison.Named(MARKUP, calibration.model()), new Comparison.Named("b", calibration.model()));
        Comparison comparison =
                Comparison.run(models, data, RowChoice.forValidation(data), Origin.of(MARKUP), Progress.NONE);

        for (String html : List.of(
                Reports.calibration(calibration, Optional.of(validation), MARKUP),
                Pages.validation(validation),
                Reports.comparison(comparison, RebuildCommand::of),
                Reports.exploration(explore(data), MARKUP))) {
            assertEquals(MARKUP, find(html, "//h1"));
            assertEquals("0", find(html, "count(//script | //b[.='x'] | //link | //*[@src or @href])"));
            assertFalse(html.contains("url("));
            assertTrue(Integer.parseInt(find(html, "count(//figure/svg)")) >= 3);
        }
    }

    @Test
    void theSplitAndEachExclusionAreAccountedFor() throws Exception {
        String html = Pages.calibration(calibrate("s"));

        // 21 to 30 have a mean of 25.5 and a variance of 82.5 / 9.
        assertEquals("test 10 10 21.00 30.00 25.50 3.028", row(html, "test"));
        assertEquals("No reference value 1 s3 (row 3)", row(html, "No reference value"));
        assertEquals("Marked as outlier in this model 1 s7 (row 7)", row(html, "Marked as outlier in this model"));
    }

    @Test
    void theRecipeCitesItsSourcesAndTheCommandRebuildsIt() throws Exception {
        String html = Pages.calibration(calibrate("s"));

        assertTrue(row(html, "Step 1").matches(".*Savitzky.*1964.*Window: 5.*order: 2.*"), row(html, "Step 1"));
        assertTrue(
                find(html, "//pre").startsWith("specwright calibrate s.csv --property s --steps 'savgol(window=5)'"));
    }

    @Test
    void aModelIsReportedThoughThePluginThatSplitItsDataIsGone() throws Exception {
        Plan plan = Plan.of(Recipe.of("s")).withRoles(new TreeMap<>(), "vendor-split(share=3)");

        String html = Pages.calibration(Calibration.run(mixtures("s"), plan, "s.csv", Progress.NONE));

        assertEquals("Split vendor-split (not installed) vendor-split(share=3)", row(html, "Split"));
    }

    @Test
    void anExplorationNamesAnOddSpectrumAndAnOddReferenceValue() throws Exception {
        DataSet data = mixtures("s");
        Spectra plain = data.spectra();
        Matrix spiked = Matrix.generate(30, 40, (i, j) -> plain.values().get(i, j) + (i == 24 && j == 9 ? 500 : 0));
        double[] amounts = data.column("s").numbers();
        amounts[4] = 900;
        DataSet odd = data.with(new Spectra(plain.axis(), plain.signal(), plain.names(), spiked))
                .with(Column.ofNumbers("s", amounts));

        String html = Reports.exploration(explore(odd), "odd.csv");

        assertEquals("s25", find(html, "//section[h2='Spectral outliers']/table/tbody/tr[1]/td[2]"));
        assertEquals("s5 (row 5)", find(html, "//section[h2='Reference values']/table[2]/tbody/tr/td[4]"));
    }

    @Test
    void theTabletsShowTheirKnownErrors() throws Exception {
        DataSet tablets = DataFiles.read(RealData.file("sets/tablets/instrument1.csv"), Notes.NONE);
        Plan plan = Plan.of(Recipe.of("assay").withMethod(Call.parse("pls(components=4)")));

        String html = Pages.calibration(Calibration.run(tablets, plan, "tablets", Progress.NONE));

        assertEquals("5.136", find(html, "//div[dt='RMSECV']/dd[1]"));
        assertEquals("4.715", find(html, "//div[dt='RMSEP, test']/dd[1]"));
        assertEquals("655", find(html, "count(//details//tbody/tr)"));
    }
}
