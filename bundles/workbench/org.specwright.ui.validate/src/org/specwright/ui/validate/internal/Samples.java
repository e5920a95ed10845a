package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.RoleList;
import org.specwright.project.Rows;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.SampleSource;

/** Chosen rows of a source, taken on the UI thread to be read on any. */
record Samples(SampleSource source, String name, SampleSource.Reading reading, Optional<DataSet> stored, Rows rows) {
    /**
     * What was read for a model.
     *
     * @param options those with which a command takes the same rows from the source's file
     */
    record Read(Samples samples, DataSet data, RowChoice rows, List<String> options) {
        /** The last arguments of {@code validate}, {@code compare} and {@code correct}. */
        Stream<String> arguments() {
            return Stream.concat(Stream.of(samples.source.files().get(0).toString()), options.stream());
        }

        /** What a row is to the model. In other data than its own, a row that would calibrate there is new to it. */
        String roleOf(int row, List<Role> roles, Calibrated model) {
            return roles.get(row) == Role.CALIBRATION && !samples.areOwnData(model)
                    ? "external"
                    : roles.get(row).text();
        }

        /** As reports name them. */
        Origin origin() {
            return new Origin(samples.name, options);
        }
    }

    /** @param missing what to say if the source is not chosen, or is deleted */
    static Samples of(ValidationChoices.Samples chosen, String missing) {
        SampleSource source = SampleSource.named(chosen.source()).orElseThrow(() -> new InputException(missing));
        return new Samples(
                source,
                source.name(),
                source.reading(),
                source.dataSet().map(item -> OpenProject.get().data(item).get()),
                chosen.rows());
    }

    Read read(Calibrated model, Notes notes, Progress progress) {
        return in(reading.read(model, notes, progress));
    }

    /** @param data as they were read from this source */
    Read in(DataSet data) {
        List<String> options = new ArrayList<>();
        stored.filter(own -> own != data)
                .map(own -> RoleList.text(RoleList.changed(own, data.roles())))
                .filter(roles -> !roles.isEmpty())
                .ifPresent(roles -> options.addAll(List.of("--roles", roles)));
        if (rows != Rows.HELD_BACK && rows != Rows.ALL_BUT_TEST) {
            options.addAll(List.of("--set", Words.of(rows)));
        }
        return new Read(this, data, rows.in(data), options);
    }

    /** Refuses to pass the model's calibration samples off as held back. */
    Read readToValidate(Calibrated model, Notes notes, Progress progress) {
        Read read = read(model, notes, progress);
        if (rows != Rows.HELD_BACK) {
            return read;
        }
        RowChoice heldBack = RowChoice.heldBackFrom(model, read.data);
        if (areOwnData(model)
                && Arrays.stream(heldBack.rows())
                        .mapToObj(read.data.roles()::get)
                        .anyMatch(Role.CALIBRATION::equals)) {
            throw new InputException("No sample of \"" + name + "\" was held back from this model. "
                    + "Choose a split in the model's editor, or other samples on the left.");
        }
        List<String> names = read.data.spectra().select(heldBack.rows()).names();
        if (RowChoice.holdsTransferSamples(model, read.data)
                && Set.copyOf(model.provenance().transfer().orElseThrow().samples())
                        .containsAll(names)) {
            throw new InputException("No sample of \"" + name + "\" was held back from the transfer. "
                    + "Mark some as test rows and transfer again, or choose other samples on the left.");
        }
        return new Read(this, read.data, heldBack, read.options);
    }

    boolean areOwnData(Calibrated model) {
        return source instanceof SampleSource.InProject held && held.isOriginOf(model);
    }
}
