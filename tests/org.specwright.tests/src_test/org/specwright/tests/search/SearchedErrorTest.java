package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.quantification.OuterFolds;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.search.Grade;
import org.specwright.search.SearchJob;
import org.specwright.search.SearchOptions;
import org.specwright.tests.Cli;

class SearchedErrorTest {
    private static final SearchOptions LINEAR = SearchOptions.USUAL.combining(false);

    @TempDir
    Path folder;

    @Test
    void theAllowanceIsThatOfTheCommandRunWithoutEachFold() {
        DataSet data = Scattered.with(Scattered.of(20), noisy(Scattered.of(20)));
        Path model = folder.resolve("m.swmodel");
        Cli whole = Cli.done("auto", write("all", data), "--no-consensus", "-o", model, "--json");
        double repeated = 0;
        double fixed = 0;
        for (int[] fold : OuterFolds.of(Samples.grouped(data, Optional.empty()), Call.of("loo"), 4, 20)) {
            Path rest = write("rest", data.select(Vectors.complement(fold, 20)));
            Cli anew = Cli.done("auto", rest, "--no-consensus", "--no-expected-error", "-o", model, "--json");
            repeated += squares(model, data.select(fold));
            Cli.done(
                    "calibrate",
                    rest,
                    "--steps",
                    whole.json().get("steps").asText(),
                    "--method",
                    whole.json().get("method").asText(),
                    "--roles",
                    anew.json().get("roles").asText(),
                    "-o",
                    model);
            fixed += squares(model, data.select(fold));
        }

        assertTrue(repeated > 1.05 * fixed);
        assertEquals(Math.sqrt(repeated / fixed), whole.number("searchAllowance"), 0.0005);
        assertTrue(whole.number("expectedError") > whole.number("secv"), whole.out());
    }

    @Test
    void withoutTheRepeatsAPickedRecipeStatesNoExpectedErrorAndWarns() {
        SearchJob.Outcome outcome = run(Scattered.of(30), false);

        assertTrue(outcome.best().model().expectedError().isEmpty()
                && outcome.ranking().expectedError().isEmpty());
        assertTrue(outcome.best().model().warnings().toString().contains("A search picked this recipe"));
        assertTrue(outcome.best().model().limits().restOnHeldOutRows());
    }

    @Test
    void theGradeRestsOnTheExpectedErrorAndTheOrderStays() {
        DataSet data = Scattered.of(60);
        SearchJob.Outcome unchecked = run(data, false);

        SearchJob.Outcome checked = run(data, true);

        double expected = checked.best().model().expectedError().orElseThrow();
        String rpd = Numbers.rounded(Vectors.deviation(data.column("y").numbers()) / expected, 3);
        assertTrue(
                checked.ranking().best().reason().contains("(RPD " + rpd + ")"),
                checked.ranking().best().reason());
        assertEquals(recipes(unchecked), recipes(checked));
        assertTrue(checked.ranking().summary().contains("expected error is " + Numbers.figure(expected)));
        assertTrue(checked.ranking().entries().stream()
                .noneMatch(entry -> entry.plan().lacksAllowance()));
    }

    @Test
    void aSignificantBiasOnTheValidationRowsRulesOutGreen() {
        SearchJob.Outcome fine = run(shifted(Role.VALIDATION, 0), false);
        SearchJob.Outcome biased = run(shifted(Role.VALIDATION, 0.07), false);

        assertEquals(Grade.GREEN, fine.ranking().best().grade());
        assertTrue(
                biased.ranking().best().reason().startsWith("The validation rows show a significant bias"),
                biased.ranking().best().reason());
        assertTrue(biased.ranking().entries().stream().noneMatch(entry -> entry.grade() == Grade.GREEN));
    }

    @Test
    void testRowsLeaveTheGradeAloneButAreSaidToSpeakAgainstIt() {
        SearchJob.Outcome outcome = run(shifted(Role.TEST, 1), false);

        assertEquals(Grade.GREEN, outcome.ranking().best().grade());
        assertTrue(outcome.doubt().orElseThrow().text().startsWith("The green grade leaves out the test rows"));
    }

    /** Sixty rows calibrate, and the reference values of forty more are shifted. */
    private static DataSet shifted(Role role, double shift) {
        DataSet data = Scattered.clean(100);
        double[] y = data.column("y").numbers();
        return data.with(Column.ofNumbers(
                        "y",
                        IntStream.range(0, 100)
                                .mapToDouble(row -> y[row] + (row < 60 ? 0 : shift))
                                .toArray()))
                .withRoles(IntStream.range(0, 100)
                        .mapToObj(row -> row < 60 ? Role.CALIBRATION : role)
                        .toList());
    }

    private static Matrix.Cells noisy(DataSet data) {
        Random random = new Random(4);
        return (row, point) -> data.spectra().values().get(row, point) + 0.02 * random.nextGaussian();
    }

    private static SearchJob.Outcome run(DataSet data, boolean repeats) {
        return SearchJob.developing(data, Plan.of(Recipe.of("y")), LINEAR)
                .run(repeats, Origin.of(""), Progress.NONE, Optional.empty());
    }

    private static List<Recipe> recipes(SearchJob.Outcome outcome) {
        return outcome.ranking().entries().stream()
                .map(entry -> entry.plan().recipe())
                .toList();
    }

    private double squares(Path model, DataSet heldOut) {
        double[] errors = Vectors.minus(
                Cli.done("predict", model, write("held", heldOut)).numbers("predicted"),
                heldOut.column("y").numbers());
        return Vectors.dot(errors, errors);
    }

    private Path write(String name, DataSet data) {
        Path file = folder.resolve(name + ".csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }
}
