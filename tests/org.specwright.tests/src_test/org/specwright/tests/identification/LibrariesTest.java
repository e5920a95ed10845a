package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Calibrated;
import org.specwright.model.ModelFile;
import org.specwright.report.ClassReports;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class LibrariesTest {
    private static final DataSet THREE = Mixtures.table(
                    Matrix.ofRows(new double[][] {{1, 2, 3, 4, 5, 7}, {6, 1, 5, 2, 4, 3}, {1, 6, 6, 1, 0, 2}}),
                    new double[3])
            .with(new Column("class", List.of("A", "B", "C")));

    @TempDir
    Path folder;

    private Path write(String name, DataSet data) {
        DataFiles.write(data, folder.resolve(name + ".csv"), Notes.NONE);
        return folder.resolve(name + ".csv");
    }

    private Path calibrate(DataSet data, String method) {
        Cli.done(
                "calibrate",
                write("library", data),
                "--property",
                "class",
                "--method",
                method,
                "-o",
                folder.resolve("m.swmodel"));
        return folder.resolve("m.swmodel");
    }

    private Path unknown(double[]... spectra) {
        return write("unknown", Mixtures.table(Matrix.ofRows(spectra), new double[spectra.length]));
    }

    @Test
    void oneSpectrumOfEachIsALibraryWhoseScoresArePearsonsCorrelations() {
        double[] nearA = {1.2, 2, 3.1, 3.8, 5, 7.2};
        Path model = calibrate(THREE, "correlation");
        Cli hits = Cli.done("hits", model, unknown(nearA));
        assertEquals("A", hits.column("product").get(0));
        assertEquals(
                new PearsonsCorrelation()
                        .correlation(nearA, THREE.spectra().values().row(0)),
                hits.numbers("score")[0],
                1e-12);
        assertEquals(List.of("true", "false", "false"), hits.column("passes"));
        assertEquals(
                List.of("identified", "not-identified"),
                Cli.done("predict", model, unknown(nearA, new double[] {3, 1, 3, 6, 3, 6}))
                        .column("status"));
        assertTrue(Cli.done(
                        "calibrate",
                        write("library", THREE),
                        "--property",
                        "class",
                        "--method",
                        "correlation",
                        "-o",
                        model)
                .err()
                .contains("compared with itself"));
    }

    @Test
    void twoHitsThatAreAboutAsGoodAreAmbiguous() {
        DataSet twins = Goods.with(THREE, Matrix.ofRows(new double[][] {
            {1, 2, 3, 4, 5, 7}, {1, 2.4, 3, 4, 5, 7}, {1, 6, 6, 1, 0, 2}
        }));
        assertEquals(
                List.of("ambiguous", "identified"),
                Cli.done(
                                "predict",
                                calibrate(twins, "correlation"),
                                unknown(new double[] {1, 2.2, 3, 4, 5, 7}, new double[] {1, 2.38, 3, 4, 5, 7}))
                        .column("status"));
    }

    @Test
    void aLoneSpectrumReachesAThirdOfTheWayToItsNeighbour() {
        // A lies √51 from B and √101 from C.
        double limit = Math.sqrt(51) / 3;
        Cli run = Cli.done(
                "predict",
                calibrate(THREE, "mahalanobis"),
                unknown(new double[] {1, 2, 3, 4, 5, 7 + 0.9 * limit}, new double[] {1, 2, 3, 4, 5, 7 + 1.1 * limit}));
        assertEquals(List.of("identified", "not-identified"), run.column("status"));
        assertEquals(Math.pow(2, -0.81), run.numbers("A")[0], 1e-12);
    }

    @Test
    void theDistanceIsThatOfThePooledCovarianceWithItsRidge() {
        DataSet data = Goods.of(10, 1, "A", "B");
        RealMatrix x = new Array2DRowRealMatrix(
                IntStream.range(0, 20).mapToObj(data.spectra().values()::row).toArray(double[][]::new));
        List<RealVector> means = Stream.of(0, 10)
                .map(first -> x.getSubMatrix(first, first + 9, 0, 59).preMultiply(new ArrayRealVector(10, 0.1)))
                .toList();
        IntStream.range(0, 20)
                .forEach(row -> x.setRowVector(row, x.getRowVector(row).subtract(means.get(row / 10))));
        RealMatrix scatter = x.transpose().multiply(x);
        RealMatrix inverse = MatrixUtils.inverse(
                scatter.scalarMultiply(100 / scatter.getTrace()).add(MatrixUtils.createRealIdentityMatrix(60)));
        Spectra other = Goods.of(1, 2, "A").spectra();
        double[] squares = means.stream()
                .map(mean -> new ArrayRealVector(other.values().row(0)).subtract(mean))
                .mapToDouble(d -> d.dotProduct(inverse.operate(d)))
                .toArray();
        double[] scores = Goods.calibrate(data, Goods.plan("", "mahalanobis(whitening=2)"))
                .model()
                .weigh(other, Notes.NONE, Progress.NONE)
                .get(0)
                .probabilities();
        assertEquals(1, Math.log(scores[0]) / Math.log(scores[1]) / (squares[0] / squares[1]), 0.02);
    }

    @Test
    void theSelectivityNamesTheTwinsAndProposesAHierarchy() throws IOException {
        DataSet data = Goods.of(16, 1, "A", "B", "C");
        DataSet twins =
                Goods.relabelled(data, IntStream.range(0, 8).boxed().collect(Collectors.toMap(i -> 2 * i, i -> "A2")));
        Path model = calibrate(twins, "svm");
        JsonNode found = Cli.done("selectivity", model, folder.resolve("library.csv"), "--json")
                .json();
        assertEquals("[\"A\",\"A2\"]", found.at("/pairs/0/products").toString());
        assertTrue(
                found.at("/pairs/0/separation").asDouble() < 0.5
                        && found.at("/pairs/1/separation").asDouble() > 1,
                found::toString);
        assertEquals("[{\"products\":[\"A\",\"A2\"]}]", found.path("groups").toString());
        for (JsonNode each : found.path("leftOut")) {
            boolean twin = each.path("product").asText().startsWith("A");
            assertEquals(twin, each.path("named").asDouble() > 0.5, each::toString);
        }
        String report = ClassReports.calibration(Goods.calibrate(twins, Goods.plan("", "svm")), Optional.empty(), "");
        assertTrue(
                report.contains("These products overlap: A + A2.") && report.contains("left out of training is named"));
        Cli.run("selectivity", model, write("other", data)).assertRefused("is not what the model was built on");
    }

    @Test
    void addingAndRemovingAProductListsTheAnswersThatChange() {
        DataSet all = Goods.of(16, 1, "A", "B", "C");
        Path model = calibrate(all.select(Vectors.indices(32)), "mahalanobis(rejected=0.001)");
        JsonNode grown = Cli.done("update", model, write("all", all), "-o", model, "--json")
                .json();
        assertEquals("[\"C\"]", grown.path("added").toString());
        assertEquals(Collections.nCopies(16, "C"), grown.path("changes").findValuesAsText("after"));
        JsonNode shrunk = Cli.done("update", model, folder.resolve("all.csv"), "--without", "A", "-o", model, "--json")
                .json();
        assertEquals(Collections.nCopies(16, "A"), shrunk.path("changes").findValuesAsText("before"));
        assertEquals(List.of("B", "C"), ModelFile.readAnalyser(model).products());
        Cli.run("update", model, folder.resolve("all.csv"), "--without", "D", "-o", model)
                .assertRefused("no product \"D\"");
    }

    @Test
    void aModelFromBeforeTheStrictCheckIsBuiltAgainWithoutIt() {
        Path frozen = Path.of(
                System.getProperty("specwright.checkout"),
                "tests/org.specwright.tests/src_test/org/specwright/tests/identification/hierarchy-1.swmodel");
        Calibrated old = ModelFile.readAnalyser(frozen).parts().get(0);
        assertEquals("svm", old.plan().recipe().method().id());
        ModelFile.write(old, folder.resolve("old.swmodel"));
        assertEquals(
                "lenient",
                ModelFile.readPlanAsBuilt(folder.resolve("old.swmodel"))
                        .recipe()
                        .method()
                        .arguments()
                        .get("strangers"));
        assertEquals(
                Call.of("svm"),
                ModelFile.readPlanAsBuilt(calibrate(Goods.of(8, 1, "A", "B"), "svm"))
                        .recipe()
                        .method());
    }
}
