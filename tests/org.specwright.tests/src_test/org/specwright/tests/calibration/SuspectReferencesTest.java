package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;
import org.specwright.tests.RealData;

class SuspectReferencesTest {
    private static final DataSet CLEAN = Mixtures.of(40, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--cv none --method pls(components=3)",
                "--no-expected-error",
                "--method kernel-ridge",
                "--method local-pls(neighbours=15)"
            })
    void aSlippedDecimalPointIsNamedAloneHoweverTheModelIsBuilt(String options) {
        Cli run = run("calibrate", changed(y -> 10 * y, 16), options.isEmpty() ? new String[0] : options.split(" "));

        assertEquals("[\"s17\"]", run.json().get("suspectReferences").toString());
        assertTrue(run.json().at("/advice/0").asText().contains("s17"), run.out());
        assertFalse(run.out().contains("limit of T² or Q") || run.out().contains("agree within"), run.out());
        assertTrue(run.err().contains("(--exclude-suspects)"), run.err());
    }

    @Test
    void zerosForMissingValuesDoNotHideOneAnother() {
        assertEquals(List.of("s5", "s12", "s21", "s32", "s40"), named(changed(y -> 0, 4, 11, 20, 31, 39)));
    }

    @Test
    void aWrongValueInsideTheRangeIsNamed() {
        int row = Vectors.indexOfLeast(CLEAN.column("y").numbers());

        assertEquals(List.of("s" + (row + 1)), named(changed(y -> y + 2, row)));
    }

    @Test
    void cleanSetsHaveNone() {
        for (int seed = 1; seed <= 30; seed++) {
            assertEquals(List.of(), named(Mixtures.of(15 + 3 * seed, seed)), "seed " + seed);
        }
    }

    @Test
    void noOrdinaryCornValueIsNamed() {
        DataSet corn = DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE);

        for (String property : List.of("moisture", "oil", "protein", "starch")) {
            assertEquals(
                    List.of(),
                    Calibration.run(corn, Plan.of(Recipe.of(property)), "", Progress.NONE)
                            .suspects());
        }
    }

    @Test
    void excludingThemGivesTheModelOfTheOtherRows() {
        Cli excluded = run("calibrate", changed(y -> 10 * y, 16), "--exclude-suspects");
        Cli byHand = run("calibrate", CLEAN, "--roles", "outlier=17");

        assertEquals(byHand.number("secv"), excluded.number("secv"));
        assertEquals(0, excluded.json().get("suspectReferences").size());
        assertTrue(excluded.err().contains("s17") && excluded.err().contains("Marked as outlier"), excluded.err());
    }

    @Test
    void aTestRowIsNamedButNeverExcluded() {
        Cli run = run("calibrate", changed(y -> 10 * y, 35), "--roles", "test=31-40", "--exclude-suspects");

        assertEquals("[\"s36\"]", run.json().get("suspectReferences").toString());
        assertEquals(10, run.number("samples"));
    }

    @Test
    void theSearchNamesWhatItLeavesOut() {
        Cli run = run("auto", changed(y -> 10 * y, 16), "--no-consensus", "--no-expected-error");

        assertEquals("[\"s17\"]", run.json().get("suspectReferences").toString());
    }

    @Test
    void theSearchExcludesThemAllOnRequest() {
        Cli run =
                run("auto", changed(y -> 0, 4, 20, 31), "--no-consensus", "--no-expected-error", "--exclude-suspects");

        assertEquals("outlier=5,21,32", run.json().get("roles").asText());
        assertTrue(run.number("secv") < 0.15, run.out());
    }

    @Test
    void theSplitNamesThemAndMarksThemOnRequest() {
        Path data = folder.resolve("data.csv");
        Path dealt = folder.resolve("dealt.csv");
        DataFiles.write(changed(y -> 10 * y, 16), data, Notes.NONE);

        String said = Cli.done("split", data, "--method", "duplex", "-o", dealt).err();
        List<Role> kept = DataFiles.read(dealt, Notes.NONE).roles();
        Cli.done("split", data, "--method", "duplex", "-o", dealt, "--exclude-suspects");

        assertTrue(said.contains("1 reference value of y is suspect: s17"), said);
        assertFalse(kept.contains(Role.OUTLIER));
        assertArrayEquals(
                new int[] {16},
                Role.OUTLIER.rowsIn(DataFiles.read(dealt, Notes.NONE).roles()));
    }

    @Test
    void anOutlierStaysInThePlotsWithoutSqueezingTheOthers() {
        Calibration calibration = Mixtures.calibrate(
                Mixtures.withRow(changed(y -> 10 * y, 16), 3, value -> 100 * value),
                Mixtures.plan("", "pls", "loo").withRole(new int[] {3, 8, 16}, Role.OUTLIER));
        ModelPlots plots = ModelPlots.of(calibration);

        Layer.Points points =
                (Layer.Points) plots.predictedAgainstReference().layers().get(1);
        Layer.Curves curves = (Layer.Curves) plots.rawSpectra().layers().get(0);

        assertArrayEquals(new int[] {3, 8, 16}, Arrays.copyOf(points.marks().rows(), 3));
        assertEquals(Role.OUTLIER.ordinal(), ((Colouring.Classes) points.marks().colouring()).classes()[1]);
        assertEquals(CLEAN.column("y").numbers()[8], points.y()[1]);
        Colouring.Classes classes = (Colouring.Classes) points.marks().colouring();
        assertEquals("off the scale", classes.labels().get(classes.classes()[2]));
        assertEquals("s9", points.marks().names().get(1));
        assertTrue(points.y()[2] > 20 && points.y()[2] < 24, () -> "drawn at " + points.y()[2]);
        assertTrue(points.marks()
                .names()
                .get(2)
                .endsWith(Numbers.figure(10 * CLEAN.column("y").numbers()[16]) + ")"));
        assertEquals("s4 (cut off at the edge)", curves.marks().names().get(0));
        assertTrue(Arrays.stream(curves.values().backingArray()).allMatch(value -> value < 5));
    }

    private static DataSet changed(DoubleUnaryOperator change, int... rows) {
        double[] y = CLEAN.column("y").numbers().clone();
        Arrays.stream(rows).forEach(row -> y[row] = change.applyAsDouble(y[row]));
        return CLEAN.with(Column.ofNumbers("y", y));
    }

    private static List<String> named(DataSet data) {
        return Mixtures.calibrate(data, Mixtures.plan("", "pls", "loo")).suspects().stream()
                .map(SuspectReference::sample)
                .toList();
    }

    private Cli run(String command, DataSet data, String... options) {
        DataFiles.write(data, folder.resolve("data.csv"), Notes.NONE);
        return Cli.done(Stream.concat(
                        Stream.of(command, folder.resolve("data.csv"), "-o", folder.resolve("y.swmodel"), "--json"),
                        Stream.of(options))
                .toArray());
    }
}
