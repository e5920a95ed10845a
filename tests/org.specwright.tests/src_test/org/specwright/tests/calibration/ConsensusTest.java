package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.Mixtures.calibrate;
import static org.specwright.tests.Mixtures.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;
import org.specwright.tests.Pages;

/** The expected values come from ordinary models, each calibrated by itself. */
class ConsensusTest {
    private static final DataSet DATA = Mixtures.of(30, 1);
    private static final DataSet NEW = Mixtures.of(10, 3);
    private static final List<String> STEPS = List.of(
            "savgol(window=7,derivative=1) | range(keep=1100..1150)",
            "msc | scale",
            "range(keep=1110..1116;1170..1172)");
    private static final List<String> METHODS = List.of("pls(components=3)", "pcr(components=2)", "mlr");

    @TempDir
    Path folder;

    /** A shared step that learns makes each fold refit the whole, where otherwise each member takes its short cut. */
    @ParameterizedTest
    @ValueSource(strings = {"", "savgol(window=5)", "scale"})
    void itPredictsAndCrossValidatesAsTheMeanOfItsMembers(String shared) {
        Calibration consensus = calibrate(DATA, consensus(shared, METHODS));
        List<Calibration> alone = alone(shared, METHODS);

        assertArrayEquals(
                mean(alone, each -> Mixtures.predict(each.model(), NEW)),
                Mixtures.predict(consensus.model(), NEW),
                1e-9);
        assertArrayEquals(mean(alone, Calibration::crossValidated), consensus.crossValidated(), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "6, 5"})
    void theOtherMembersFollowTheComponentsOfTheFirst(int first, int second) {
        List<String> shifted = List.of("pls(components=" + first + ")", "pcr(components=" + second + ")", "mlr");
        Plan plan = consensus("", METHODS).withRole(new int[] {0, 1, 2, 3}, Role.VALIDATION);
        Calibration there = calibrate(DATA, plan.with(consensus("", shifted).recipe()));

        Calibration here = calibrate(DATA, plan);

        assertEquals(there.model().figures().secv(), here.model().figures().secvByCandidate()[first - 1], 1e-9);
        assertEquals(there.validation().orElseThrow().figures().error(), here.sepByCandidate()[first - 1], 1e-9);
        assertEquals(
                there.plan().recipe().method(),
                new InstalledMethod(plan.recipe().method()).callFor(first));
    }

    @Test
    void itsDistancesAreTheMeansOfItsMembersAndMlrHasNoSayInQ() {
        Model model = calibrate(DATA, consensus("", METHODS)).model();
        List<Calibration> alone = alone("", METHODS);

        double[] means = mean(alone, each -> {
            Prediction first = predictions(each.model(), NEW).get(0);
            return new double[] {
                first.distances().t2(),
                first.distances().nnd(),
                each.model().limits().t2Limit()
            };
        });
        double[] q = mean(alone.subList(0, 2), each -> new double[] {
            predictions(each.model(), NEW).get(0).distances().q()
                    / each.model().limits().qLimit()
        });

        Prediction first = predictions(model, NEW).get(0);
        assertArrayEquals(
                means,
                new double[] {
                    first.distances().t2(),
                    first.distances().nnd(),
                    model.limits().t2Limit()
                },
                1e-9);
        assertEquals(q[0], first.distances().q(), 1e-9);
        assertEquals(1, model.limits().qLimit());
    }

    @Test
    void aSpikeThatTheFirstMemberCannotSeeIsFlagged() {
        Model first = alone("", METHODS).get(0).model();
        Model model = calibrate(DATA, consensus("", METHODS)).model();
        Matrix values = DATA.spectra().values();
        double[] usual = values.columnMeans();
        DataSet spiked = Mixtures.table(
                Matrix.generate(2, 60, (row, point) -> usual[point] + (row == 1 && point == 50 ? 1 : 0)),
                new double[2]);

        assertEquals(List.of(), predictions(first, spiked).get(1).flags());
        assertEquals(List.of(), predictions(model, spiked).get(0).flags());
        assertTrue(predictions(model, spiked).get(1).flags().contains(Flag.Q));
    }

    @Test
    void aSpectrumThatOneMemberCannotTreatGetsNoResultAndTheMemberIsNamed() {
        Plan plan = plan("", "consensus(members=\"pls(components=3) + snv | pls(components=2)\")", "loo");
        DataSet flat = Mixtures.withRow(DATA, 4, value -> 1);
        List<String> notes = new ArrayList<>();

        List<Prediction> predictions = calibrate(DATA, plan).model().predict(flat.spectra(), notes::add, Progress.NONE);
        Calibration validated = calibrate(flat, plan.withRole(new int[] {4, 5}, Role.VALIDATION));
        String refusal =
                assertThrows(InputException.class, () -> calibrate(flat, plan)).getMessage();

        assertEquals(List.of(Flag.UNUSABLE, Flag.FOREIGN), predictions.get(4).flags());
        assertTrue(predictions.get(5).isUsable());
        assertArrayEquals(new int[] {5}, validated.validation().orElseThrow().rows());
        assertEquals(
                validated.validation().orElseThrow().figures().error(),
                validated.sepByCandidate()[2],
                1e-9);
        for (String said : List.of(notes.toString(), validated.notes().toString(), refusal)) {
            assertTrue(said.contains("s5") && said.contains("Member 2") && said.contains("snv"), said);
        }
    }

    @Test
    void aMemberWithMoreComponentsThanPointsIsCappedWithANote() {
        String members = "pls(components=3) + range(keep=1100..1102) | pls(components=";

        Calibration capped = calibrate(DATA, plan("", "consensus(members=\"" + members + "5)\")", "loo"));

        Calibration exact = calibrate(DATA, plan("", "consensus(members=\"" + members + "2)\")", "loo"));
        assertArrayEquals(Mixtures.predict(exact.model(), NEW), Mixtures.predict(capped.model(), NEW));
        assertTrue(capped.notes().toString().contains("Member 2: The data support only 2"), capped.notes()::toString);
        assertEquals(List.of(), exact.notes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "'' # It needs members",
                "mlr + pls(components=0) # Member 2: pls",
                "mlr + snv # Member 2: It must end in a method",
                "smooth | mlr # smooth",
                "mlr + # expected a name",
                "mlr mlr # + between recipes"
            })
    void faultyMembersAreRefusedWithTheCause(String members, String cause) {
        Plan plan = plan("", Call.of("consensus").with("members", members).toString(), "loo");

        String message =
                assertThrows(InputException.class, () -> calibrate(DATA, plan)).getMessage();

        assertTrue(message.contains(cause), message);
    }

    @Test
    void aMemberWithAnOpenSettingTunesItselfAsAModelWouldInTheSameFolds() {
        DataSet dealt = DATA.with(Column.ofNumbers(
                "fold", IntStream.range(0, 30).mapToDouble(row -> row % 5).toArray()));
        List<Calibration> alone = List.of(
                calibrate(dealt, plan("snv", "pls", "column(name=fold)")),
                calibrate(dealt, plan("", "pcr(components=2)", "none")));
        Calibration consensus =
                calibrate(DATA, plan("", "consensus(members=\"snv | pls + pcr(components=2)\")", "duplex(folds=3)"));

        assertArrayEquals(
                mean(alone, each -> Mixtures.predict(each.model(), NEW)),
                Mixtures.predict(consensus.model(), NEW),
                1e-9);
        assertEquals(
                List.of("Member 1: Cross-validation chose pls(components="
                        + alone.get(0).model().figures().components() + ")."),
                Note.texts(consensus.notes()));
        Path file = folder.resolve("open.swmodel");
        ModelFile.write(consensus.model(), file);
        assertEquals(
                "[snv | pls(components=" + alone.get(0).model().figures().components() + "), pcr(components=2)]",
                ModelFile.read(file).members().toString());
    }

    @Test
    void aConsensusCanBeAMemberAndIsSavedWithItsOwn() {
        Call inner = Call.of("consensus").with("members", "snv | pls(components=2) + pcr(components=3)");
        Plan nested = plan(
                "",
                Call.of("consensus")
                        .with("members", "center | " + inner + " + pls(components=3)")
                        .toString(),
                "loo");
        List<Calibration> alone = List.of(
                calibrate(DATA, plan("center", inner.toString(), "loo")),
                calibrate(DATA, plan("", "pls(components=3)", "loo")));
        Calibration consensus = calibrate(DATA, nested);
        ModelFile.write(consensus.model(), folder.resolve("m"));

        assertArrayEquals(mean(alone, Calibration::crossValidated), consensus.crossValidated(), 1e-7);
        assertArrayEquals(
                mean(alone, each -> Mixtures.predict(each.model(), NEW)),
                Mixtures.predict(consensus.model(), NEW),
                1e-9);
        assertEquals(results(consensus.model()), results(ModelFile.read(folder.resolve("m"))));
        assertTrue(Pages.calibration(consensus).contains("Loadings of member 1"));
    }

    @Test
    void theOtherMembersKeepTheirComponentsWhereTheFirstHasNoneToChoose() {
        Call method = Call.of("consensus").with("members", "range(keep=1100..1110) | mlr + pls(components=3)");
        assertEquals(method, new InstalledMethod(method).callFor(6));
    }

    @Test
    void aSavedConsensusPredictsExactlyAsBefore() {
        Model model = calibrate(DATA, consensus("savgol(window=5)", METHODS)).model();
        ModelFile.write(model, folder.resolve("m"));

        Model read = ModelFile.read(folder.resolve("m"));

        assertEquals(model.plan(), read.plan());
        assertEquals(results(model), results(read));
    }

    @Test
    void aMissingPluginOfAMemberIsNamedAndAMissingMemberIsRefused() {
        Model model = calibrate(DATA, consensus("", METHODS)).model();
        Document foreign = model.document();
        Document step = foreign.child("method")
                .children("members")
                .get(1)
                .children("steps")
                .get(0);
        step.put("call", "acme-filter").put("plugin", "com.acme.filters");
        Document cut = model.document();
        cut.child("method")
                .putChildren("members", cut.child("method").children("members").subList(0, 2));

        String message =
                assertThrows(InputException.class, () -> Model.of(foreign)).getMessage();

        assertTrue(message.contains("acme-filter") && message.contains("com.acme.filters"), message);
        assertTrue(assertThrows(InputException.class, () -> Model.of(cut))
                .getMessage()
                .contains("damaged"));
    }

    /** Never write this file again. Its figures are NumPy's and scikit-learn's, from the same data and recipes. */
    @Test
    void aConsensusOfFormatVersion1StillOpensWhole() throws IOException {
        Path file = Frozen.copy(getClass(), "consensus-1.swmodel", folder);

        Model model = ModelFile.read(file);

        assertArrayEquals(
                new double[] {18.680122801723698, 17.540204465325388, 18.201076109181052},
                Mixtures.predict(model, Mixtures.of(3, 3)),
                1e-9);
        assertEquals(
                3.831983446266153,
                predictions(model, Mixtures.of(3, 3)).get(0).distances().t2(),
                1e-9);
        assertEquals(8.229139944345388, model.limits().t2Limit(), 1e-7);
        assertEquals(
                "range(keep=1110..1200) | consensus of 2 recipes", model.plan().summary());
    }

    @Test
    void reportsListEveryMember() {
        Calibration calibration = calibrate(DATA, consensus("", METHODS));

        String validation = Pages.validation(Validation.run(calibration.model(), NEW, "new", Progress.NONE));

        for (String report : List.of(Pages.calibration(calibration), validation)) {
            assertTrue(report.contains("Member 3") && report.contains("consensus of 3 recipes"));
            assertFalse(report.contains("Member 4"));
        }
        assertTrue(Pages.calibration(calibration).contains("Ranges of the members"));
    }

    private static Plan consensus(String shared, List<String> methods) {
        List<String> members = IntStream.range(0, STEPS.size())
                .mapToObj(i -> STEPS.get(i) + " | " + methods.get(i))
                .toList();
        return plan(
                shared,
                "consensus(members=\"" + String.join(" + ", members) + "\")",
                "random(folds=5,repeats=2,seed=1)");
    }

    private static List<Calibration> alone(String shared, List<String> methods) {
        return IntStream.range(0, STEPS.size())
                .mapToObj(i -> calibrate(
                        DATA,
                        plan(
                                (shared.isEmpty() ? "" : shared + " | ") + STEPS.get(i),
                                methods.get(i),
                                "random(folds=5,repeats=2,seed=1)")))
                .toList();
    }

    private static double[] mean(List<Calibration> members, Function<Calibration, double[]> values) {
        return Matrix.ofRows(members.stream().map(values).toArray(double[][]::new))
                .columnMeans();
    }

    private static List<Prediction> predictions(Model model, DataSet data) {
        return model.predict(data.spectra(), Notes.NONE, Progress.NONE);
    }

    private static List<String> results(Model model) {
        return predictions(model, NEW).stream()
                .map(each -> Arrays.toString(each.numbers()) + each.flags())
                .toList();
    }
}
