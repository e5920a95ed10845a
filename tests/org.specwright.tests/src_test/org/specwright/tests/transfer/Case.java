package org.specwright.tests.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.standardisation.InstrumentData;
import org.specwright.standardisation.SampleChoice;
import org.specwright.standardisation.TransferJob;
import org.specwright.standardisation.TransferMethod;
import org.specwright.standardisation.Transferred;
import org.specwright.tests.RealData;

/**
 * Two instruments' spectra of the same samples, with test rows marked in both, and a model of the first.
 *
 * @param transferRows the only rows of the second instrument that a transfer is given
 */
record Case(Model model, DataSet primary, DataSet secondary, int[] transferRows) {

    static final List<String> CORN_PROPERTIES = List.of("moisture", "oil", "protein", "starch");

    /** The fixed split and its 13 transfer samples. */
    static Case corn(String property) {
        return corn(property, "mp5");
    }

    static Case corn(String property, String second) {
        List<String[]> split = lines(RealData.reference("corn-split.csv"));
        List<Role> roles =
                split.stream().map(cells -> Role.parse(cells[1]).orElseThrow()).toList();
        DataSet primary = read("corn/m5").withRoles(roles);
        return new Case(
                model(primary, property, "savgol(window=21,order=2,derivative=1) | range(keep=1120..2478)"),
                primary,
                read("corn/" + second).withRoles(roles),
                IntStream.range(0, split.size())
                        .filter(row -> !split.get(row)[2].isEmpty())
                        .toArray());
    }

    /** Kennard-Stone picks the transfer samples. Where the files mark no test rows, every third row is one. */
    static Case of(String first, String second, String property, String steps, int count) {
        return of(withTestRows(read(first)), withTestRows(read(second)), property, steps, count);
    }

    private static Case of(DataSet primary, DataSet secondary, String property, String steps, int count) {
        Model model = model(primary, property, steps);
        int[] rows = SampleChoice.suggest(model, measured(primary, "first"), SampleChoice.USUAL, count, Notes.NONE);
        return new Case(model, primary, secondary, rows);
    }

    static InstrumentData measured(DataSet data, String name) {
        return new InstrumentData(data, Origin.of(name));
    }

    /** Two of the seven instruments on which the same wheats were measured. */
    static Case wheat(String first, String second) {
        return of(wheatOn(first), wheatOn(second), "protein", "savgol(window=25,derivative=1) | snv", 15);
    }

    static DataSet wheatOn(String instrument) {
        DataSet all = DataFiles.read(RealData.file("bench/sets/wheat_7instruments/wheat_7instruments.csv"), Notes.NONE);
        DataSet own = all.select(IntStream.range(0, all.count())
                .filter(row -> all.spectra().names().get(row).startsWith(instrument + "_"))
                .toArray());
        return TwoInstruments.renamed(own, own.column("group").cells()::get);
    }

    /** The same soils, dry and wet. */
    static Case soils() {
        Function<String, DataSet> read =
                name -> DataFiles.read(RealData.file("bench/sets/soil_moisture/" + name + ".csv"), Notes.NONE);
        return of(
                read.apply("dry"),
                read.apply("wet"),
                "carbon",
                "range(keep=500..2450) | savgol(window=21,order=2,derivative=1)",
                15);
    }

    Case towards(DataSet other) {
        return new Case(model, primary, other, transferRows);
    }

    /** Each instrument gives every other calibration row, and the second no reference values. */
    Transferred transferWithoutPairs(String method) {
        int[] rows = Role.CALIBRATION.rowsIn(primary.roles());
        IntFunction<int[]> half = which -> IntStream.range(0, rows.length)
                .filter(i -> i % 2 == which)
                .map(i -> rows[i])
                .toArray();
        TransferJob job = new TransferJob(
                model,
                measured(primary.select(half.apply(0)), "first"),
                measured(new DataSet(secondary.spectra().select(half.apply(1)), List.of()), "second"),
                Optional.of(measured(primary, "calibration")));
        return Transferred.run(job, TransferMethod.parse(method), Progress.NONE);
    }

    Transferred transferOver(List<DataSet> further, String method) {
        TransferJob job = new TransferJob(
                model,
                measured(primary.select(transferRows), "first"),
                measured(secondary.select(transferRows), "second"),
                Optional.of(measured(primary, "calibration")),
                List.of(),
                further.stream().map(data -> measured(data, "further")).toList());
        return Transferred.run(job, TransferMethod.parse(method), Progress.NONE);
    }

    Transferred transfer(String method, boolean withCalibration) {
        TransferJob job = new TransferJob(
                model,
                measured(primary.select(transferRows), "first"),
                measured(secondary.select(transferRows), "second"),
                Optional.of(measured(primary, "calibration")).filter(data -> withCalibration));
        return Transferred.run(job, TransferMethod.parse(method), Progress.NONE);
    }

    /** On the test rows of the second instrument. */
    Validation test(Calibrated moved) {
        return Validation.run((Model) moved, secondary, "second", Progress.NONE);
    }

    /** On its validation rows alone, for choices in which the test rows may take no part. */
    Validation validate(Calibrated moved) {
        DataSet rows = secondary.select(Role.VALIDATION.rowsIn(secondary.roles()));
        return Validation.run((Model) moved, rows, "second", Progress.NONE);
    }

    private static Model model(DataSet data, String property, String steps) {
        return Calibration.run(
                        data,
                        Plan.of(Recipe.of(property).withSteps(Call.parseChain(steps))),
                        "calibration",
                        Progress.NONE)
                .model();
    }

    private static DataSet withTestRows(DataSet data) {
        return data.roles().contains(Role.TEST)
                ? data
                : data.withRoles(IntStream.range(0, data.count())
                        .mapToObj(row -> row % 3 == 2 ? Role.TEST : Role.CALIBRATION)
                        .toList());
    }

    private static DataSet read(String name) {
        return DataFiles.read(RealData.file("sets/" + name + ".csv"), Notes.NONE);
    }

    private static List<String[]> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
