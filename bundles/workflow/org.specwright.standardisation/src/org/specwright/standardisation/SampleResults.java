package org.specwright.standardisation;

import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.model.Model;
import org.specwright.model.result.Prediction;

/**
 * What a quantification gives for each transfer sample, on either instrument.
 *
 * @param targetBefore with {@code targetAfter}, what the second instrument should give: the first's result, or without pairs the reference value
 * @param before empty if the model cannot take the second instrument's spectra as they are
 * @param after by a transfer that has not seen the sample
 */
public record SampleResults(double[] targetBefore, Optional<double[]> before, double[] targetAfter, double[] after) {
    /** Absent for a class model. */
    public static Optional<SampleResults> of(Transferred transferred) {
        return transferred.job().quantifier().map(model -> {
            List<HeldOut> heldOut = transferred.scored().heldOut();
            TransferSamples samples = transferred.samples();
            double[] reference = samples.secondary().reference();
            return new SampleResults(
                    samples.paired() ? results(model, samples.primary().spectra()) : reference,
                    transferred.withoutTransfer().failed()
                            ? Optional.empty()
                            : Optional.of(results(model, samples.secondary().spectra())),
                    samples.paired()
                            ? heldOut.stream()
                                    .mapToDouble(HeldOut::primaryResult)
                                    .toArray()
                            : reference,
                    heldOut.stream().mapToDouble(HeldOut::result).toArray());
        });
    }

    private static double[] results(Model model, Spectra spectra) {
        return model.predict(spectra, Notes.NONE, Progress.NONE).stream()
                .mapToDouble(Prediction::predicted)
                .toArray();
    }
}
