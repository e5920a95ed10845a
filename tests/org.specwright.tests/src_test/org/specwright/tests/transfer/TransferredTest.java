package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.linalg.Matrix;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Result;
import org.specwright.report.TransferReport;
import org.specwright.standardisation.InstrumentData;
import org.specwright.standardisation.SampleChoice;
import org.specwright.standardisation.TransferCurves;
import org.specwright.standardisation.TransferJob;
import org.specwright.standardisation.TransferMethod;
import org.specwright.standardisation.TransferPlots;
import org.specwright.standardisation.TransferTable;
import org.specwright.standardisation.Transferred;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;

class TransferredTest {

    private static final DataSet CALIBRATION = Mixtures.of(40, 1);
    private static final DataSet SECOND = TwoInstruments.second(40, 1);
    private static final DataSet TRANSFER = TwoInstruments.first(SECOND, 12);
    private static final DataSet UNSEEN = TwoInstruments.renamed(TwoInstruments.second(200, 2), row -> "new " + row);
    private static final Plan PLAN = Mixtures.plan("savgol(window=5) | range(keep=1104..1214)", "pls(max=6)", "loo");
    private static final Model MODEL = Mixtures.calibrate(CALIBRATION, PLAN).model();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ds",
                "ds(place=before,rest=keep)",
                "pds(window=5,components=3)",
                "pds(window=5,components=3,place=before)",
                "shenk-westerhaus",
                "reverse-ds",
                "reverse-pds(window=5,components=3,place=before)",
                "slope-bias",
                "osc(components=1,algorithm=fearn) | slope-bias",
                "top(components=1) | slope-bias",
                "global",
                "robust-spa(max=6)",
                "auto"
            })
    void theStoredModelPredictsRawSpectraWithinItsIntervalsAndLimits(String method, @TempDir Path folder) {
        Transferred transferred = transfer(MODEL, CALIBRATION, TRANSFER, method);
        Path file = folder.resolve("moved.swmodel");
        ModelFile.write(transferred.model(), file);
        Model read = ModelFile.read(file);
        assertEquals(TwoInstruments.AXIS, read.inputAxis());
        assertArrayEquals(Mixtures.predict((Model) transferred.model(), UNSEEN), Mixtures.predict(read, UNSEEN));
        Validation after = validate(read);
        assertTrue(
                after.figures().error() < validate(MODEL).figures().error() / 3,
                "RMSEP " + after.figures().error() + " from "
                        + validate(MODEL).figures().error());
        assertTrue(after.coverage() >= 0.88, "coverage " + after.coverage());
        assertTrue(after.outlierCount() < 50, "flagged " + after.outlierCount());
        assertTrue(transferred.helps());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pds(window=5,components=3)", "slope-bias", "top(components=1) | slope-bias", "global", "auto"})
    void aConsensusIsTransferredAsAWhole(String method, @TempDir Path folder) {
        String members = "savgol(window=5) | range(keep=1104..1214) | pls(components=3)"
                + " + range(keep=1110..1180) | scale | pls(components=4)";
        Model consensus = Mixtures.calibrate(
                        CALIBRATION, Mixtures.plan("", "consensus(members=\"" + members + "\")", "loo"))
                .model();

        Model moved = (Model) transfer(consensus, CALIBRATION, TRANSFER, method).model();

        ModelFile.write(moved, folder.resolve("moved.swmodel"));
        Validation after = validate(ModelFile.read(folder.resolve("moved.swmodel")));
        assertArrayEquals(Mixtures.predict(moved, UNSEEN), after.predicted());
        assertTrue(
                after.figures().error() < validate(consensus).figures().error() / 3,
                "RMSEP " + after.figures().error());
        assertTrue(after.coverage() >= 0.88, "coverage " + after.coverage());
        assertTrue(after.outlierCount() < 50, "flagged " + after.outlierCount());
    }

    /** One transfer maps the spectra, and the other fits the model again. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ridge",
                "kernel-ridge",
                "gpr",
                "svr",
                "local-pls",
                "pls(transform=log)",
                "blend(members=\"pls(components=3) + savgol(window=5) | kernel-ridge(gamma=0.03,whitening=0)\",weights=1;1)"
            })
    void everyKindOfMethodIsTransferred(String method) {
        Model model = Mixtures.calibrate(CALIBRATION, Mixtures.plan("", method, "random(folds=4)"))
                .model();

        for (String transfer : List.of("pds(window=5,components=3)", "reverse-ds")) {
            Validation after = validate(Model.of(
                    transfer(model, CALIBRATION, TRANSFER, transfer).model().document()));

            assertTrue(
                    after.figures().error() < validate(model).figures().error() / 2,
                    transfer + " gives RMSEP " + after.figures().error());
        }
    }

    @ParameterizedTest
    @CsvSource({"'',false", "savgol(window=5),true"})
    void autoTriesAPlaceBeforeTheStepsOnlyIfThereAreSome(String steps, boolean tried) {
        Model model = Mixtures.calibrate(CALIBRATION, Mixtures.plan(steps, "pls(max=6)", "loo"))
                .model();
        List<String> methods = transfer(model, CALIBRATION, TRANSFER, "auto").scores().stream()
                .map(score -> score.method().shortText())
                .toList();
        assertTrue(methods.contains("shenk-westerhaus"));
        assertEquals(tried, methods.contains("shenk-westerhaus(place=before)"));
    }

    @Test
    void aForeignBandIsStillFlaggedAndClassicalDsSaysThatItHidesIt() {
        Spectra clean = UNSEEN.spectra().select(new int[] {0});
        Spectra foreign = new Spectra(
                clean.axis(),
                clean.signal(),
                clean.names(),
                Matrix.generate(
                        1,
                        clean.axis().size(),
                        (row, point) -> clean.values().get(0, point) + (point / 3 == 10 ? 0.3 : 0)));
        Model moved = (Model) transfer(MODEL, CALIBRATION, TRANSFER, "ds(rest=keep,components=3)")
                .model();
        assertTrue(
                moved.predict(foreign, Notes.NONE, Progress.NONE).get(0).flags().contains(Flag.Q));
        assertTrue(transfer(MODEL, CALIBRATION, TRANSFER, "ds")
                .cautions()
                .toString()
                .contains("may pass without a flag"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"osc(components=1,algorithm=fearn)", "robust-spa(max=6)", "auto"})
    void theSamplesNeedNotBeTheSameOnBothInstruments(String method) {
        Transferred transferred = transfer(
                MODEL,
                CALIBRATION,
                TwoInstruments.renamed(TwoInstruments.second(15, 3), row -> "other " + row),
                method);
        assertFalse(transferred.samples().paired());
        assertTrue(validate((Model) transferred.model()).figures().error()
                < validate(MODEL).figures().error() / 2);
        // Without pairs, only these two change the spectra and so have a difference after.
        boolean filters = List.of("osc", "top")
                .contains(transferred.chosen().method().first().call().id());
        assertEquals(
                filters ? 2 : 1,
                new TransferPlots(transferred).differences().layers().size());
    }

    @ParameterizedTest
    @CsvSource({"pds, 2", "slope-bias, 1"})
    void theDifferenceAfterIsDrawnOnlyIfTheMethodChangesTheSpectra(String method, int layers) {
        Transferred transferred = transfer(MODEL, CALIBRATION, TRANSFER, method);
        assertEquals(
                layers, new TransferPlots(transferred).differences().layers().size());
    }

    @Test
    void theCurveOutlivesTheProgressOfItsTransfer() {
        AtomicBoolean over = new AtomicBoolean();
        TransferJob job = transfer(MODEL, CALIBRATION, TRANSFER, "pds").job();
        Transferred transferred = Transferred.run(job, TransferMethod.parse("global"), over::get);

        over.set(true);

        assertTrue(transferred.errorBySamples(Progress.NONE).size() > 2);
    }

    @Test
    void autoSaysSoWhenNothingHelps() {
        Transferred transferred = transfer(MODEL, CALIBRATION, TwoInstruments.first(CALIBRATION, 12), "auto");
        assertFalse(transferred.helps());
        assertTrue(transferred.verdict().startsWith("No method helps"));
        assertArrayEquals(
                Mixtures.predict(MODEL, CALIBRATION), Mixtures.predict((Model) transferred.model(), CALIBRATION));
    }

    @Test
    void testRowsChangeNothingEvenIfOnlyOneFileMarksThem() {
        List<Role> roles = IntStream.range(0, 40)
                .mapToObj(row -> row == 3 ? Role.TEST : Role.CALIBRATION)
                .toList();
        DataSet marked = CALIBRATION.withRoles(roles);
        Transferred plain = transfer(MODEL, marked, TRANSFER, "auto");
        Transferred spoilt = transfer(
                MODEL,
                Mixtures.withRow(marked, 3, value -> 5 * value),
                Mixtures.withRow(TRANSFER, 3, value -> -value),
                "auto");
        assertEquals(11, plain.samples().count());
        assertEquals(TransferTable.of(plain), TransferTable.of(spoilt));
        assertArrayEquals(
                Mixtures.predict((Model) plain.model(), UNSEEN), Mixtures.predict((Model) spoilt.model(), UNSEEN));
    }

    @Test
    void rowsArePairedByNameAndNeedNoReferenceValues() {
        DataSet reversed =
                TRANSFER.select(IntStream.range(0, 12).map(row -> 11 - row).toArray());
        TransferJob bare = new TransferJob(
                MODEL,
                Case.measured(new DataSet(CALIBRATION.spectra(), List.of()), "first"),
                Case.measured(new DataSet(reversed.spectra(), List.of()), "second"),
                Optional.empty());
        assertArrayEquals(
                Mixtures.predict(
                        (Model) transfer(MODEL, CALIBRATION, TRANSFER, "pds").model(), UNSEEN),
                Mixtures.predict(
                        (Model) Transferred.run(bare, TransferMethod.parse("pds"), Progress.NONE)
                                .model(),
                        UNSEEN),
                1e-9);
    }

    @Test
    void aShorterRangeIsMadeUpForByTheMethodsThatCan() {
        Axis shorter = Axis.even(AxisUnit.NANOMETRE, 1091, 3, 35);
        DataSet samples = TwoInstruments.second(shorter, 12, 1);
        Transferred transferred = transfer(MODEL, CALIBRATION, samples, "auto");
        assertTrue(transferred.withoutTransfer().failed());
        assertTrue(transferred.notes().toString().contains("1091 to 1193 nm"));
        assertTrue(Validation.run((Model) transferred.model(), TwoInstruments.second(shorter, 50, 2), "", Progress.NONE)
                        .figures()
                        .error()
                < 0.2);
        assertThrows(InputException.class, () -> transfer(MODEL, CALIBRATION, samples, "slope-bias"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pds(window=5,components=3)", "reverse-ds", "robust-spa(max=6) | slope-bias"})
    void aModelWithSelectedPointsTransfersToo(String method) {
        Plan plan = Mixtures.plan("", "mlr", "loo");
        Model selected = Mixtures.calibrate(
                        CALIBRATION, plan.with(plan.recipe().withSelector(Optional.of(Call.parse("spa(max=4)")))))
                .model();
        assertTrue(validate((Model) transfer(selected, CALIBRATION, TRANSFER, method)
                                .model())
                        .figures()
                        .error()
                < 0.25);
    }

    @Test
    void aSecondInstrumentInWavenumbersIsStandardised() {
        Axis wavenumbers = Axis.even(AxisUnit.WAVENUMBER, 8150, 16, 64);
        Model moved = (Model) transfer(MODEL, CALIBRATION, TwoInstruments.second(wavenumbers, 12, 1), "pds")
                .model();
        assertEquals(wavenumbers, moved.inputAxis());
        assertTrue(Validation.run(moved, TwoInstruments.second(wavenumbers, 50, 2), "", Progress.NONE)
                        .figures()
                        .error()
                < 0.15);
    }

    @Test
    void aCorrectionOnTheFirstInstrumentCarriesOver() {
        Model corrected = MODEL.with(new Correction(Correction.Method.BIAS, 1, 2, 20, 2, 0.1, Origin.of("check.csv")));
        Calibrated moved = transfer(corrected, CALIBRATION, TRANSFER, "pds").model();
        double[] plain = Mixtures.predict(
                (Model) transfer(MODEL, CALIBRATION, TRANSFER, "pds").model(), UNSEEN);
        assertArrayEquals(
                Arrays.stream(plain).map(value -> value + 2).toArray(), Mixtures.predict((Model) moved, UNSEEN), 1e-9);
        assertTrue(RebuildCommand.of(moved, "m")
                .matches("specwright calibrate .* && specwright correct .* && specwright transfer .*"));
    }

    @Test
    void anIdentificationModelKnowsItsProductsAgainAfterStandardising() {
        DataSet goods = Example.deliveries();
        Spectra first = goods.spectra();
        DataSet second = goods.with(new Spectra(
                first.axis(),
                first.signal(),
                first.names(),
                Matrix.generate(
                        first.count(),
                        first.axis().size(),
                        (row, point) -> (0.9 + 0.1 * Math.sin(point / 20.0))
                                        * first.values().get(row, point)
                                + 0.1)));
        Plan plan = Plan.of(ClassPlans.recipe("product", ClassPlans.USUAL_IDENTIFIER)
                .withSteps(Example.plan().recipe().steps()));
        ClassModel model = ClassCalibration.run(goods, plan, Origin.of("goods"), Progress.NONE)
                .model();
        DataSet some =
                second.select(SampleChoice.suggest(model, Case.measured(goods, "first"), "leverage", 12, Notes.NONE));
        Transferred transferred = transfer(model, goods, some, "auto");
        Calibrated moved = transferred.model();
        assertTrue(new TransferReport(transferred, TransferCurves.of(transferred, Progress.NONE), "")
                .html()
                .contains("lowers the difference between the instruments"));
        assertTrue(identified(model, second) < 0.2);
        assertTrue(identified(ModelFile.analyser(moved.document()), second) > 0.9);
        assertTrue(assertThrows(InputException.class, () -> transfer(model, goods, some, "osc"))
                .getMessage()
                .contains("needs a quantification model"));
    }

    @Test
    void aFileOfTheFirstVersionStillPredicts(@TempDir Path folder) throws IOException {
        Path file = Frozen.copy(getClass(), "transferred-1.swmodel", folder);
        Model frozen = ModelFile.read(file);
        assertEquals(12, frozen.provenance().transfer().orElseThrow().samples().size());
        assertTrue(validate(frozen).figures().error() < 0.15 && validate(frozen).coverage() > 0.9);
    }

    private static double identified(Analyser model, DataSet data) {
        List<Result> results = model.analyse(data.spectra(), Notes.NONE, Progress.NONE);
        return IntStream.range(0, data.count())
                        .filter(row -> results.get(row)
                                .verifies(data.column("product").cells().get(row)))
                        .count()
                / (double) data.count();
    }

    private static Validation validate(Model model) {
        return Validation.run(model, UNSEEN, "unseen", Progress.NONE);
    }

    static Transferred transfer(Calibrated model, DataSet first, DataSet second, String method) {
        InstrumentData primary = Case.measured(first, "first");
        return Transferred.run(
                new TransferJob(model, primary, Case.measured(second, "second"), Optional.of(primary)),
                TransferMethod.parse(method),
                Progress.NONE);
    }
}
