package org.specwright.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;

/** In local mode. releng/verify-plant makes the models, and what the command predict gives for new.csv with each. */
class ScoreTest {
    private static final String CASES = System.getProperty("specwright.cases", "");

    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        assumeFalse(CASES.isEmpty(), "releng/verify-plant runs these");
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        if (spark != null) {
            spark.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pls", "kernel", "local", "profile", "classes"})
    void theJobGivesTheColumnsOfPredict(String model) throws IOException {
        Score.run(spark, given(model + ".swmodel"), given("new.csv"), out("results"));
        assertAsPredicted(model, spark.read().parquet(out("results")));
    }

    @Test
    void aSavedPipelineScoresVectorsAndTheJobScoresArraysFromParquet() throws IOException {
        Dataset<Row> table =
                spark.read().option("header", true).option("inferSchema", true).csv(given("new.csv"));
        String[] points =
                Stream.of(table.columns()).filter(name -> name.matches("\\d+")).toArray(String[]::new);
        PipelineStage[] stages = {
            new VectorAssembler().setInputCols(points).setOutputCol("spectrum"),
            new SpectraScorer()
                    .setModel(Files.readAllBytes(Path.of(given("kernel.swmodel"))))
                    .setInputCol("spectrum")
        };
        new Pipeline().setStages(stages).fit(table).save(out("pipeline"));
        assertAsPredicted("kernel", PipelineModel.load(out("pipeline")).transform(table));
        table.selectExpr("sample", "array(`" + String.join("`, `", points) + "`) AS spectrum")
                .write()
                .parquet(out("arrays"));
        Score.run(spark, given("pls.swmodel"), out("arrays"), out("results"), "--column", "spectrum");
        assertAsPredicted("pls", spark.read().parquet(out("results")));
    }

    @Test
    void aBadRowGetsItsReasonAndTheOthersTheirValues() throws IOException {
        List<String> lines =
                new ArrayList<>(Files.readAllLines(Path.of(given("new.csv"))).subList(0, 6));
        lines.set(1, lines.get(1).replaceFirst("[^,]*$", "oops"));
        lines.set(2, lines.get(2) + ",1");
        lines.set(3, lines.get(3).replaceFirst("[^,]*$", ""));
        lines.set(4, lines.get(4).replaceFirst("^[^,]*", "=A1"));
        Score.run(
                spark,
                given("pls.swmodel"),
                Files.write(folder.resolve("bad.csv"), lines).toString(),
                out("results.csv"));
        List<Row> rows = spark.read()
                .option("header", true)
                .option("escape", "\"")
                .csv(out("results.csv"))
                .select("sample", "predicted", "good", "reason")
                .collectAsList();
        List<String> reasons = List.of("\"oops\" is not a number", "more or fewer cells", "2498");
        for (int row = 0; row < reasons.size(); row++) {
            assertTrue(rows.get(row).isNullAt(1) && rows.get(row).getString(2).equals("false"));
            assertTrue(
                    rows.get(row).getString(3).contains(reasons.get(row)),
                    rows.get(row).toString());
        }
        assertEquals("'=A1", rows.get(3).getString(0));
        assertFalse(rows.get(3).isNullAt(1) || rows.get(4).isNullAt(1));
    }

    @Test
    void anAxisThatSuitsNoRowIsRefusedAtOnce() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Score.run(
                                spark, given("pls.swmodel"), given("new.csv"), out("results"), "--unit", "cm-1"))
                .getMessage()
                .contains("the model needs"));
    }

    private static void assertAsPredicted(String model, Dataset<Row> results) {
        Dataset<Row> wanted = spark.read().option("header", true).csv(given(model + ".csv"));
        List<Row> expected = wanted.collectAsList();
        List<Row> found = results.selectExpr(Stream.of(wanted.columns())
                        .map(name -> "`" + name + "`")
                        .toArray(String[]::new))
                .collectAsList();
        assertEquals(expected.size(), found.size());
        for (int row = 0; row < found.size(); row++) {
            for (int column = 0; column < wanted.columns().length; column++) {
                String text = expected.get(row).isNullAt(column)
                        ? ""
                        : expected.get(row).getString(column);
                Object cell = found.get(row).get(column);
                if (cell instanceof Double number) {
                    assertEquals(Double.parseDouble(text), number, 1e-9);
                } else {
                    assertEquals(text, cell == null ? "" : cell.toString());
                }
            }
        }
    }

    private static String given(String name) {
        return Path.of(CASES, name).toString();
    }

    private String out(String name) {
        return folder.resolve(name).toString();
    }
}
