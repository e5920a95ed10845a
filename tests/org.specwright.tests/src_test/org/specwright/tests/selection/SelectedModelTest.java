package org.specwright.tests.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.SelectionInput;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.plot.Layer;
import org.specwright.tests.Cli;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;

class SelectedModelTest {
    private static final DataSet DATA = Mixtures.on(Mixtures.AXIS, 24, 1, 0.01);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"snv | msc;spa(max=5)", "snv | autoscale;spa(max=5,cost=validation)", "snv;forward"})
    void crossValidationEqualsBuildingTheWholeModelWithoutEachGroup(String steps, String selector) {
        DataSet data = DATA.with(Column.ofNumbers(
                "pair", IntStream.range(0, 24).mapToDouble(row -> row % 12).toArray()));
        Plan ungrouped = Inputs.plan(steps, selector, "mlr", "loo").withRole(new int[] {0, 1, 12, 13}, Role.VALIDATION);
        Plan plan = ungrouped.with(ungrouped.recipe().withGroup(Optional.of("pair")));

        double[] crossValidated = Mixtures.calibrate(data, plan).crossValidated();

        for (int row = 2; row < 12; row++) {
            Plan without = plan.with(plan.recipe().withCrossValidation(Call.of("none")))
                    .withRole(new int[] {row, row + 12}, Role.TEST);
            assertEquals(
                    Mixtures.calibrate(data, without).predictions().get(row).predicted(), crossValidated[row], 1e-8);
        }
    }

    @Test
    void validationRowsCountOnlyWhereTheyAreTheCostAndTestRowsNever() {
        double[] changed = DATA.column("y").numbers();
        Arrays.fill(changed, 0, 6, 15);
        DataSet other = DATA.with(Column.ofNumbers("y", changed));
        Plan loo = Inputs.plan("", "spa(max=5)", "mlr", "none").withRole(Vectors.indices(6), Role.VALIDATION);
        Plan checked = Inputs.plan("", "spa(max=5,cost=validation)", "mlr", "none")
                .withRole(Vectors.indices(6), Role.VALIDATION);
        Plan tested = checked.withRole(Vectors.indices(6), Role.TEST).withRole(new int[] {6, 7, 8, 9}, Role.VALIDATION);

        assertEquals(cost(DATA, loo), cost(other, loo));
        assertEquals(cost(DATA, tested), cost(other, tested));
        assertNotEquals(cost(DATA, checked), cost(other, checked));
        Calibration calibration = Mixtures.calibrate(DATA, checked);
        assertEquals(calibration.validation().orElseThrow().figures().error(), cost(DATA, checked), 1e-9);
        assertTrue(Advice.on(calibration).toString().contains("RMSEP on them is optimistic"));
    }

    @Test
    void spectraNeedCoverOnlyTheChosenPointsUnlessAStepReadsTheOthers() {
        Model plain = Mixtures.calibrate(DATA, Inputs.plan("", "spa(max=4)", "mlr", "none"))
                .model();
        Axis chosen = plain.treatment().outputAxis();
        double[] expected = Mixtures.predict(plain, Mixtures.on(Mixtures.AXIS, 3, 9, 0));
        Axis shifted =
                Axis.even(AxisUnit.NANOMETRE, chosen.first() - 2.7, 1, (int) (chosen.last() - chosen.first()) + 7);

        assertArrayEquals(expected, Mixtures.predict(plain, Mixtures.on(chosen, 3, 9, 0)), 1e-12);
        assertArrayEquals(expected, Mixtures.predict(plain, Mixtures.on(shifted, 3, 9, 0)), 1e-3);
        Model treated = Mixtures.calibrate(DATA, Inputs.plan("snv", "spa(max=4)", "mlr", "none"))
                .model();
        assertThrows(
                InputException.class,
                () -> Mixtures.predict(treated, Mixtures.on(treated.treatment().outputAxis(), 3, 9, 0)));
    }

    @Test
    void plotsKeepTheWholeSpectrumAndJoinNoPointsThatWereApart() {
        Calibration calibration = Mixtures.calibrate(
                Mixtures.table(
                        Inputs.formula(30).spectra().values(),
                        Inputs.formula(30).reference()),
                Inputs.plan("", "forward", "mlr", "loo"));
        ModelPlots plots = ModelPlots.of(calibration);

        Layer.Line line =
                (Layer.Line) plots.coefficients().orElseThrow().layers().get(1);
        assertArrayEquals(
                new int[] {2, 7, 9},
                IntStream.range(0, 12).filter(i -> Double.isFinite(line.y()[i])).toArray());
        assertEquals(
                12,
                ((Layer.Curves) plots.treatedSpectra().layers().get(0)).axis().size());
        assertEquals(1, calibration.selection().orElseThrow().shareOfFolds()[2]);
        assertEquals("3 points: 1104, 1114, 1118 nm", PointSelection.describe(calibration.model(), 5));
    }

    @Test
    void moreComponentsThanChosenPointsAreCappedWithANote() {
        Calibration calibration =
                Mixtures.calibrate(DATA, Inputs.plan("", "forward(max=2)", "pls(components=4)", "loo"));

        assertEquals(2, calibration.model().figures().components());
        assertTrue(calibration.notes().toString().contains("capped"));
    }

    @Test
    void theCommandReportsTheChoiceAndItsModelRebuildsItself() {
        Path data = folder.resolve("data.csv");
        Path file = folder.resolve("model.swmodel");
        DataFiles.write(
                Mixtures.table(
                        Inputs.formula(30).spectra().values(),
                        Inputs.formula(30).reference()),
                data,
                Notes.NONE);

        JsonNode json = Cli.done("calibrate", data, "--select", "forward", "--method", "mlr", "-o", file, "--json")
                .json();

        assertEquals(
                List.of(1104.0, 1114.0, 1118.0),
                IntStream.range(0, json.get("selected").size())
                        .mapToObj(i -> json.get("selected").get(i).asDouble())
                        .toList());
        assertEquals(
                Textbook.leavingOut(Inputs.formula(30)).cost().applyAsDouble(new int[] {2, 7, 9}),
                json.get("selectionCost").asDouble(),
                1e-9);
        Model model = ModelFile.read(file);
        assertEquals(
                json.get("selectionCost").asDouble(),
                model.figures().selectionCost().orElseThrow());
        Cli again = Cli.done(RebuildCommand.arguments(model.plan(), Origin.of(data.toString()), file.toString())
                .toArray());
        assertTrue(again.out().contains("1104, 1114, 1118 nm") && again.out().contains("optimistic"), again.out());
    }

    @Test
    void mistakesAreRefusedInOneSentence() {
        Path data = folder.resolve("data.csv");
        Path file = folder.resolve("model.swmodel");
        DataFiles.write(DATA, data, Notes.NONE);

        Cli.run("calibrate", data, "--select", "sap", "-o", file).assertRefused("--select", "sap", "spa");
        Cli.run("calibrate", data, "--select", "spa(max=0)", "-o", file).assertRefused("--select", "max");
        Cli.run("calibrate", data, "--select", "stepwise(enter=0.2)", "-o", file)
                .assertRefused("to stay");
        Cli.run("calibrate", data, "--unit", "nm", "--select", "spa(cost=validation)", "-o", file)
                .assertRefused("validation rows", "Split");
        assertFalse(Files.exists(file));
    }

    @Test
    void aFrozenModelWithASelectorStillOpens() throws IOException {
        Path file = Frozen.copy(getClass(), "selected-1.swmodel", folder);

        Model model = ModelFile.read(file);

        assertEquals("forward | mlr", model.plan().recipe().summary());
        assertEquals("3 points: 1104, 1114, 1118 nm", PointSelection.describe(model, 5));
        SelectionInput table = Inputs.formula(30);
        double[] errors = Vectors.minus(
                table.reference(),
                Mixtures.predict(model, Mixtures.table(table.spectra().values(), table.reference())));
        Matrix x = table.spectra().values();
        assertEquals(
                Textbook.squares(x, table.reference(), x, table.reference(), new int[] {2, 7, 9}),
                Vectors.dot(errors, errors),
                1e-9);
    }

    private static double cost(DataSet data, Plan plan) {
        return Mixtures.calibrate(data, plan).model().figures().selectionCost().orElseThrow();
    }
}
