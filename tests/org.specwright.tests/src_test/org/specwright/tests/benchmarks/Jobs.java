package org.specwright.tests.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.explore.Exploration;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/** Specwright's side of the warm benchmarks: the calls that the window and the commands make. Arguments: JOB FILE. */
public final class Jobs {
    private static final String TIME = "time";
    private static final String ANSWER = "answer";
    private static final Recipe PLS = Recipe.of("y").withMethod(Call.parse("pls(max=20)"));

    private Jobs() {}

    public static void main(String[] arguments) {
        Path file = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "loo" -> crossValidate(read(file), "loo");
            case "folds" -> crossValidate(read(file), "column(name=fold)");
            case "pca" -> decompose(read(file));
            case "fspa" -> select(read(file));
            case "kernel" ->
                Stopwatch.print(
                        ANSWER,
                        calibrate(
                                        read(file),
                                        Recipe.of("y")
                                                .withMethod(Call.of("kernel-ridge"))
                                                .withCrossValidation(Call.of("loo")))
                                .model()
                                .figures()
                                .crossValidation()
                                .orElseThrow()
                                .error());
            case "local" -> fitLocally(read(file));
            case "read" -> timeReading(file);
            default -> throw new IllegalArgumentException("No job " + arguments[0]);
        }
    }

    private static DataSet read(Path file) {
        return DataFiles.read(file, Notes.NONE);
    }

    private static void timeReading(Path file) {
        Stopwatch.timeOnce("cold", () -> read(file));
        Stopwatch.print(
                ANSWER,
                Stopwatch.time(TIME, () -> read(file)).spectra().values().columnMeans());
    }

    private static Calibration calibrate(DataSet data, Recipe recipe) {
        return Stopwatch.time(
                TIME, () -> Calibration.draft(data, Plan.of(recipe), Origin.of("benchmark"), Progress.NONE));
    }

    private static void crossValidate(DataSet data, String folds) {
        Calibration found = calibrate(data, PLS.withCrossValidation(Call.parse(folds)));
        Stopwatch.print(ANSWER, found.model().figures().secvByCandidate());
        Stages.time(found);
    }

    private static void decompose(DataSet data) {
        Exploration found = Stopwatch.time(
                TIME, () -> Exploration.run(data, List.of(), Call.parse("pca(components=10)"), 0.05, Progress.NONE));
        Stopwatch.print(
                ANSWER,
                Stream.of(new double[] {found.limits().t2Limit(), found.limits().qLimit()}, found.t2(), found.q())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    private static void select(DataSet data) {
        Calibration found = calibrate(
                data,
                Recipe.of("y")
                        .withSelector(Optional.of(Call.parse("fspa(max=20)")))
                        .withMethod(Call.of("mlr"))
                        .withCrossValidation(Call.of("none")));
        Stopwatch.print(
                "points",
                Arrays.stream(found.selection().orElseThrow().chosen().points())
                        .asDoubleStream()
                        .toArray());
        Stopwatch.print(ANSWER, found.selection().orElseThrow().chosen().cost().orElseThrow());
    }

    private static void fitLocally(DataSet data) {
        Model model = calibrate(
                        data,
                        Recipe.of("y")
                                .withMethod(Call.parse("local-pls(neighbours=100)"))
                                .withCrossValidation(Call.of("none")))
                .model();
        Stopwatch.print(
                "settings",
                Stream.of("dimensions", "reach", "min", "max")
                        .map(model.equation().settled()::get)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        Stopwatch.print(ANSWER, model.equation().predict(data.spectra().values()));
    }
}
