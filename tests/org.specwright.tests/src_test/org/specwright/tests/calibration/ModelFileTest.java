package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.Mixtures.calibrate;
import static org.specwright.tests.Mixtures.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.validation.CorrectionFit;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.store.Document;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Correction;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.RoleList;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.ResultLimits;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;

class ModelFileTest {
    private static final DataSet DATA = Mixtures.of(30, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"savgol(derivative=1) | msc # pls", "autoscale # pcr(components=3)", "bin(window=15) # mlr"})
    void aSavedModelPredictsExactlyAsBefore(String steps, String method) {
        Plan plan = plan(steps, method, "loo")
                .withRole(new int[] {1, 2, 3, 9}, Role.OUTLIER)
                .withLaboratoryError(OptionalDouble.of(0.1))
                .with(new ResultLimits(ResultLimits.Bounds.parse("12.."), ResultLimits.Bounds.parse("..19")));
        Model built = calibrate(DATA, plan).model();
        Model model = built.with(CorrectionFit.fit(
                Correction.Method.SLOPE_BIAS,
                Validation.run(built, Mixtures.of(30, 2), "new", Progress.NONE),
                Notes.NONE));
        ModelFile.write(model, folder.resolve("m"));

        Model read = ModelFile.read(folder.resolve("m"));

        assertEquals(plan, read.plan());
        assertEquals(model.provenance(), read.provenance());
        assertEquals(FigureTable.of(model), FigureTable.of(read));
        assertEquals(results(model), results(read));
    }

    @Test
    void aCutOrAlteredFileIsRefusedOrUnharmed() throws IOException {
        Model model = calibrate(DATA, plan("msc", "pls(components=2)", "loo")).model();
        Path file = folder.resolve("m");
        ModelFile.write(model, file);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= 1 << random.nextInt(8);
            Files.write(file, damaged);
            try {
                assertEquals(results(model), results(ModelFile.read(file)));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains(file.toString()), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 250, refused + " refused");
    }

    /** Never write this file again. Its predictions are NumPy's, from the same data and recipe. */
    @Test
    void aModelOfFormatVersion1StillOpensWhole() throws IOException {
        Path file = Frozen.copy(getClass(), "quantification-1.swmodel", folder);

        Model model = ModelFile.read(file);

        assertArrayEquals(
                new double[] {22.486816326362234, 19.306747355561615, 19.99525172091192},
                Mixtures.predict(model, Mixtures.of(3, 3)),
                1e-9);
        assertEquals(
                "q action-high range-high",
                model.predict(Mixtures.of(3, 3).spectra(), Notes.NONE, Progress.NONE)
                        .get(0)
                        .flagText());
        assertEquals(
                "specwright calibrate mixtures --property y --steps 'savgol(window=7,derivative=1) | msc | range(keep=1110..1200)'"
                        + " --method 'pls(components=2)' --cv loo --roles 'outlier=5' --laboratory-error 0.1 --warning-limits 12..18"
                        + " --action-limits ..19 -o m && specwright correct m correction --method slope-bias -o m",
                RebuildCommand.of(model, "m"));
    }

    @Test
    void aMissingPluginIsNamed() {
        Document stored = calibrate(DATA, plan("snv", "pls", "loo")).model().document();
        stored.children("steps").get(0).put("call", "acme-filter").put("plugin", "com.acme.filters");

        String message =
                assertThrows(InputException.class, () -> Model.of(stored)).getMessage();

        assertTrue(message.contains("acme-filter") && message.contains("com.acme.filters"), message);
    }

    @Property(seed = "5", tries = 100)
    void rolesSurviveTheirTextForm(@ForAll long seed) {
        Random random = new Random(seed);
        SortedMap<Integer, Role> roles = new TreeMap<>();
        random.ints(random.nextInt(40), 0, 30).forEach(row -> roles.put(row, Role.values()[random.nextInt(4)]));

        assertEquals(roles, RoleList.parse(RoleList.text(roles)));
    }

    private static List<String> results(Model model) {
        return model.predict(Mixtures.of(10, 3).spectra(), Notes.NONE, Progress.NONE).stream()
                .map(each -> Arrays.toString(each.numbers()) + each.flags())
                .toList();
    }

    @Test
    void aModelOfFormatVersion2StillOpensWhole() throws IOException {
        Model model = ModelFile.read(Frozen.copy(getClass(), "quantification-2.swmodel", folder));

        List<Prediction> predictions = model.predict(
                Mixtures.withRow(Mixtures.of(2, 3), 1, value -> 100 * value).spectra(), Notes.NONE, Progress.NONE);

        assertEquals(20.150135521085442, predictions.get(0).predicted(), 1e-9);
        assertEquals(23.750620620322064, predictions.get(0).upper(), 1e-9);
        assertEquals(
                List.of("range-high", "foreign"),
                predictions.stream().map(Prediction::flagText).toList());
        assertEquals(1.7775781894509135, model.expectedError().orElseThrow());
        assertEquals(10.40805676924576, model.limits().ofNewSamples().t2());
        assertEquals(List.of("the test rows"), model.provenance().validatedOn());
        assertTrue(model.warnings().get(0).text().startsWith("Only 30 samples"));
    }

    @Test
    void theStoredIntervalCountsAndAnUnknownKindOfIntervalIsRefused() {
        Model model = calibrate(DATA, plan("snv", "pls", "loo")).model();
        Prediction before =
                model.predict(DATA.spectra(), Notes.NONE, Progress.NONE).get(0);
        Document stored = model.document();
        stored.child("interval").put("width", 2 * stored.child("interval").number("width"));

        Prediction after = Model.of(stored)
                .predict(DATA.spectra(), Notes.NONE, Progress.NONE)
                .get(0);
        stored.child("interval").put("kind", "conformal");

        assertEquals(2 * (before.upper() - before.lower()), after.upper() - after.lower(), 1e-9);
        assertTrue(assertThrows(InputException.class, () -> Model.of(stored))
                .getMessage()
                .contains("Update Specwright"));
    }
}
