package org.specwright.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

/**
 * All that a {@link Transfer} may see. Spectra come finite and not centred, and all are on the primary's axis.
 *
 * @param paired whether the same row is the same sample on both instruments
 * @param calibration present if the method needs it, with the validation rows if there are any
 * @param modelError the model's error on the primary; NaN unless it quantifies
 * @param modelFreedom the degrees of freedom of that error, which are the calibration's; 0 if they are not known
 * @param further the same pairs on further instruments, row for row
 */
public record TransferInput(
        Side primary,
        Side secondary,
        boolean paired,
        Optional<SelectionInput> calibration,
        double modelError,
        int modelFreedom,
        List<Spectra> further) {
    /** Where there are only two instruments. */
    public TransferInput(
            Side primary,
            Side secondary,
            boolean paired,
            Optional<SelectionInput> calibration,
            double modelError,
            int modelFreedom) {
        this(primary, secondary, paired, calibration, modelError, modelFreedom, List.of());
    }

    /** Where the degrees of freedom of the model's error are not known. */
    public TransferInput(
            Side primary, Side secondary, boolean paired, Optional<SelectionInput> calibration, double modelError) {
        this(primary, secondary, paired, calibration, modelError, 0);
    }

    /**
     * The transfer samples on one instrument.
     *
     * @param reference the laboratory's values; NaN where there is none
     * @param predicted the model's results for these spectra; NaN unless it quantifies
     */
    public record Side(Spectra spectra, double[] reference, double[] predicted) {

        public Matrix values() {
            return spectra.values();
        }
    }

    /** The reference values of the primary's rows, with the model's result in place of any that is missing. */
    public double[] primaryTargets() {
        return IntStream.range(0, primary.reference.length)
                .mapToDouble(
                        row -> Double.isNaN(primary.reference[row]) ? primary.predicted[row] : primary.reference[row])
                .toArray();
    }

    /** The values that the secondary's rows should give. None is missing if the model quantifies, unless the method {@link Transfer#learnsFromSpectraAlone}. */
    public double[] secondaryTargets() {
        return paired ? primaryTargets() : secondary.reference.clone();
    }
}
