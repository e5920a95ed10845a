package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.TransferChoices;
import org.specwright.standardisation.InstrumentData;
import org.specwright.standardisation.ProfileTransfer;
import org.specwright.standardisation.SampleChoice;
import org.specwright.standardisation.TransferJob;
import org.specwright.standardisation.TransferMethod;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.SampleSource;

/** The choices of the editor as they stood, as work for any thread. */
record Request(
        Function<Progress, Analyser> model,
        int part,
        Optional<Input> primary,
        Optional<Input> secondary,
        Optional<Input> calibration,
        List<Input> further,
        Optional<TransferMethod> method,
        TransferChoices choices) {

    /** A data set of the project as it stands in the window, or a file. */
    record Input(SampleSource source, String name, BiFunction<Notes, Progress, DataSet> reading) {
        static Input of(SampleSource source) {
            Optional<DataSet> held =
                    source.dataSet().map(item -> OpenProject.get().data(item).get());
            return new Input(
                    source,
                    source.name(),
                    (notes, progress) ->
                            held.orElseGet(() -> DataFiles.read(source.files(), ImportOptions.NONE, notes, progress)));
        }

        InstrumentData read(Notes notes, Progress progress) {
            return new InstrumentData(name, reading.apply(notes, progress), Origin.of(source.id()));
        }
    }

    /** @param part of a profile, the place of the model that is shown */
    static Request of(Item model, int part, TransferChoices choices) {
        return new Request(
                CurrentModel.any(model),
                part,
                SampleSource.named(choices.first()).map(Input::of),
                SampleSource.named(choices.second()).map(Input::of),
                SampleSource.named(choices.calibration()).map(Input::of),
                choices.further().stream()
                        .flatMap(source -> SampleSource.named(source).stream())
                        .map(Input::of)
                        .toList(),
                TransferMethod.parse(choices.methodText()),
                choices);
    }

    Calibrated original(Progress progress) {
        Analyser whole = model.apply(progress);
        return TransferJob.transferable(
                whole instanceof Profile
                        ? whole.parts().get(Math.min(part, whole.parts().size() - 1))
                        : whole);
    }

    /** A profile's first model chooses the samples for all. */
    Calibrated chooser(Progress progress) {
        Analyser whole = model.apply(progress);
        return TransferJob.transferable(whole instanceof Profile ? whole.parts().get(0) : whole);
    }

    ProfileTransfer ofProfile(Progress progress) {
        return ProfileTransfer.run(
                Profile.from(model.apply(progress)), job(Notes.NONE, progress)::of, method, progress);
    }

    InstrumentData first(Notes notes, Progress progress) {
        return primary.orElseThrow(() -> new InputException(
                        "Choose, on the left, the spectra from the instrument that the model was built on."))
                .read(notes, progress);
    }

    TransferJob job(Notes notes, Progress progress) {
        Calibrated original = original(progress);
        InstrumentData first = first(notes, progress);
        InstrumentData second = second(notes, progress);
        List<String> used = switch (choices.used().rule()) {
            case ALL -> List.<String>of();
            case SUGGESTED -> SampleChoice.names(chooser(progress), first, choices.rule(), choices.count(), Notes.NONE);
            case CHOSEN -> choices.used().names();
        };
        return new TransferJob(
                original,
                first,
                new InstrumentData(
                        second.name(),
                        second.data(),
                        RebuildCommand.using(
                                second.origin(),
                                used,
                                further.stream()
                                        .map(input -> input.source().files().get(0))
                                        .toList())),
                calibration.filter(any -> original instanceof Model).map(input -> input.read(notes, progress)),
                used,
                further.stream().map(input -> input.read(notes, progress)).toList());
    }

    private InstrumentData second(Notes notes, Progress progress) {
        return secondary
                .orElseThrow(() -> new InputException("Choose the second instrument's spectra first."))
                .read(notes, progress);
    }
}
