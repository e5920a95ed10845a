package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.search.Grade;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.Search;
import org.specwright.search.SearchOptions;
import org.specwright.tests.Cli;
import org.specwright.tests.Curved;
import org.specwright.tests.Mixtures;

class SearchedBlendTest {
    private static final DataSet DATA = Curved.of(130, 1);
    private static final ModelRanking RANKING = develop(DATA, SearchOptions.USUAL);

    @TempDir
    Path folder;

    @Test
    void aCurvedPropertyGetsAModelThatErrsLittleMoreThanTheReference() {
        Model first = Mixtures.calibrate(DATA, RANKING.best().plan()).model();

        assertFalse(RANKING.best().linear());
        assertTrue(Curved.sep(first) < 3 * Curved.NOISE, "RMSEP " + Curved.sep(first));
        assertEquals(Grade.GREEN, RANKING.best().grade());
    }

    @Test
    void everyMethodIsListedAndTheGainOverTheBestLinearEquationIsTold() {
        RankedModel line = RANKING.entries().get(RANKING.bestLinear().orElseThrow());

        assertTrue(RANKING.entries().stream()
                .map(entry -> entry.plan().recipe().method().id())
                .toList()
                .containsAll(List.of("pls", "ridge", "kernel-ridge", "gpr", "svr", "blend")));
        assertTrue(Mixtures.calibrate(DATA, line.plan())
                .model()
                .equation()
                .coefficients()
                .isPresent());
        assertTrue(
                RANKING.summary()
                        .contains(" % lower (" + Numbers.figure(RANKING.best().sep()) + " against "
                                + Numbers.figure(line.sep()) + ")"),
                RANKING.summary());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aLinearPropertyKeepsThePlainEquation(int seed) {
        ModelRanking ranking = develop(Scattered.clean(150, seed), SearchOptions.USUAL);

        assertTrue(ranking.best().baseline(), ranking.best().steps());
        assertTrue(ranking.gain().isEmpty());
    }

    @Test
    void oneThreadFindsTheSame() throws Exception {
        ForkJoinPool one = new ForkJoinPool(1);
        try {
            assertEquals(
                    RANKING.entries().stream().map(RankedModel::plan).toList(),
                    one.submit(() -> develop(DATA, SearchOptions.USUAL)).get().entries().stream()
                            .map(RankedModel::plan)
                            .toList());
        } finally {
            one.shutdown();
        }
    }

    @Test
    void theDeliveredModelLearnsFromTheRowsThatWereSetAsideUnlessTheUserMarkedThem() {
        DataSet data = Scattered.clean(120);
        DataSet marked = data.withRoles(IntStream.range(0, 120)
                .mapToObj(row -> row < 15 ? Role.VALIDATION : Role.CALIBRATION)
                .toList());

        JsonNode refitted = auto(data, "--no-consensus");
        JsonNode kept = auto(data, "--no-consensus", "--no-refit");

        assertEquals(
                List.of(120, 90, 105),
                Stream.of(refitted, kept, auto(marked, "--no-consensus"))
                        .map(json -> json.get("calibrationSamples").asInt())
                        .toList());
        for (String key : List.of("sep", "set", "samples", "roles")) {
            assertEquals(kept.get(key), refitted.get(key), key);
        }
        for (String key : List.of("steps", "method", "secv", "validationSep")) {
            assertEquals(
                    kept.get("ranked").findValues(key), refitted.get("ranked").findValues(key), key);
        }
    }

    @Test
    void theJsonOfANonLinearModelHasEveryReleasedKey() {
        JsonNode linear = auto(Curved.of(45, 1), "--no-consensus");
        JsonNode curved = auto(Curved.of(45, 1));

        // The search was not repeated, so only plain PLS can state an expected error.
        linear.fieldNames().forEachRemaining(key -> assertTrue(curved.has(key) || key.equals("expectedError"), key));
        linear.get("ranked")
                .get(0)
                .fieldNames()
                .forEachRemaining(key -> assertTrue(curved.get("ranked").get(0).has(key), key));
        linear.get("ranked").forEach(entry -> assertTrue(entry.get("linear").asBoolean()));
        assertTrue(curved.get("ranked")
                .get(curved.get("bestLinear").asInt() - 1)
                .get("linear")
                .asBoolean());
        assertTrue(curved.get("gain").asText().contains("lower"));
    }

    @Test
    void aNegativeValueAmongTheValidationRowsRulesOutTheRoot() {
        DataSet squares = Mixtures.withReference(Scattered.clean(60), y -> Math.pow(y - 9.6, 2));
        double[] y = squares.column("y").numbers();
        y[0] = -0.1;
        DataSet negative = squares.with(Column.ofNumbers("y", y))
                .withRoles(IntStream.range(0, 60)
                        .mapToObj(row -> row < 5 ? Role.VALIDATION : Role.CALIBRATION)
                        .toList());

        assertTrue(develop(squares, SearchOptions.USUAL)
                .best()
                .plan()
                .recipe()
                .summary()
                .contains("transform=sqrt"));
        assertTrue(develop(negative, SearchOptions.USUAL).entries().stream()
                .noneMatch(entry -> entry.plan().recipe().summary().contains("transform")));
    }

    @Test
    void aSearchWithOneKernelMethodLeavesItToTuneItself() {
        ModelRanking ranking = develop(Curved.of(30, 1), SearchOptions.USUAL.with(Call.of("kernel-ridge")));

        ranking.entries()
                .forEach(entry -> assertEquals(
                        Call.of("kernel-ridge"), entry.plan().recipe().method()));
    }

    @Test
    void askedForABlendItDeliversOneEvenWherePlainPlsWouldDo() {
        SearchOptions blend = SearchOptions.USUAL.with(Call.of("blend"));

        assertEquals(
                "blend",
                develop(Scattered.clean(40), blend)
                        .best()
                        .plan()
                        .recipe()
                        .method()
                        .id());
        assertTrue(assertThrows(InputException.class, () -> develop(Scattered.clean(12), blend))
                .getMessage()
                .contains("at least 20 samples"));
    }

    @Test
    void optimisingABlendReplacesItsMembers() {
        Plan poor = Mixtures.plan("", "blend(members=\"pls(components=1) + ridge\",weights=1;1)", "random(folds=4)");

        RankedModel best = Search.optimise(Curved.of(60, 1), poor, Progress.NONE, Optional.empty())
                .best();

        assertTrue(
                best.plan().recipe().summary().contains("kernel-ridge"),
                best.plan().recipe().summary());
        assertEquals(poor.recipe().crossValidation(), best.plan().recipe().crossValidation());
    }

    @Test
    void aFirstModelComesBeforeAnyOtherWorkAndProgressNeverFalls() {
        List<Double> fractions = Collections.synchronizedList(new ArrayList<>());
        List<Integer> reportsBeforeEachRanking = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(String task, double fraction) {
                fractions.add(fraction);
            }
        };

        Search.develop(
                Curved.of(40, 1),
                Plan.of(Recipe.of("y")),
                SearchOptions.USUAL,
                progress,
                Optional.of(ranking -> reportsBeforeEachRanking.add(fractions.size())));

        assertEquals(1, reportsBeforeEachRanking.get(0));
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertEquals(1, fractions.get(fractions.size() - 1));
    }

    private JsonNode auto(DataSet data, String... options) {
        Path table = folder.resolve("data.csv");
        DataFiles.write(data, table, Notes.NONE);
        return Cli.done(Stream.concat(
                                Stream.of(
                                        "auto",
                                        table,
                                        "-o",
                                        folder.resolve("y.swmodel"),
                                        "--json",
                                        "--no-expected-error"),
                                Stream.of(options))
                        .toArray())
                .json();
    }

    private static ModelRanking develop(DataSet data, SearchOptions options) {
        return Search.develop(data, Plan.of(Recipe.of("y")), options, Progress.NONE, Optional.empty());
    }
}
