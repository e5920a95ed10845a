package org.specwright.ui.transfer.internal;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.io.DataFiles;
import org.specwright.core.io.ImportOptions;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.Model;
import org.specwright.modelling.Origin;
import org.specwright.modelling.transfer.Measured;
import org.specwright.modelling.transfer.TransferJob;
import org.specwright.modelling.transfer.TransferMethod;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.SampleSource;

/** The choices of the editor as they stood, as work for any thread. */
record Request(
        Function<Progress, Analyser> model,
        Optional<Input> primary,
        Optional<Input> secondary,
        Optional<Input> calibration,
        Optional<TransferMethod> method) {

    /** A data set of the project as it stands in the window, or a file. */
    record Input(String name, Origin origin, BiFunction<Notes, Progress, DataSet> reading) {

        static Input of(SampleSource source) {
            if (source instanceof SampleSource.InProject held) {
                DataSet data = OpenProject.get().data(held.item()).get();
                return new Input(source.name(), Origin.of(held.item().id()), (notes, progress) -> data);
            }
            return new Input(
                    source.name(),
                    Origin.of(source.files().get(0).toString()),
                    (notes, progress) -> DataFiles.read(source.files(), ImportOptions.NONE, notes, progress));
        }

        Measured read(Notes notes, Progress progress) {
            return new Measured(name, reading.apply(notes, progress), origin);
        }
    }

    Calibrated original(Progress progress) {
        return TransferJob.transferable(model.apply(progress));
    }

    Measured first(Notes notes, Progress progress) {
        return primary.orElseThrow(() -> new InputException(
                        "Choose, on the left, the spectra from the instrument that the model was built on."))
                .read(notes, progress);
    }

    TransferJob job(Notes notes, Progress progress) {
        Calibrated original = original(progress);
        Measured first = first(notes, progress);
        return new TransferJob(
                original,
                first,
                secondary
                        .orElseThrow(() -> new InputException("Choose the second instrument's spectra first."))
                        .read(notes, progress),
                calibration.filter(any -> original instanceof Model).map(input -> input.read(notes, progress)));
    }
}
