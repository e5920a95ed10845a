package org.specwright.tests.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        DataSet primary = withTestRows(read(first));
        Model model = model(primary, property, steps);
        int[] rows = SampleChoice.suggest(model, measured(primary, "first"), SampleChoice.USUAL, count, Notes.NONE);
        return new Case(model, primary, withTestRows(read(second)), rows);
    }

    static InstrumentData measured(DataSet data, String name) {
        return new InstrumentData(data, Origin.of(name));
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
