package org.specwright.model.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;

/**
 * Where a model's data did not state their signal, its steps and its mean spectrum may still show that new spectra, which
 * state theirs, are of another kind.
 */
final class UnstatedSignal {
    /** No sample is this many times stronger or weaker than the calibration's mean; percent against fractions is. */
    private static final double OTHER_SCALE = 10;

    /** Bands point up in absorbance and down in transmittance, so the two correlate more negatively than this. */
    private static final double UPSIDE_DOWN = -0.7;

    /** Fewer points could correlate so by chance. */
    private static final int POINTS_FOR_A_SHAPE = 10;

    private UnstatedSignal() {}

    /** {@code spectra} are on the model's axis. An odd sample among ordinary ones is left to the outlier limits. */
    static void check(Spectra spectra, Treatment treatment) {
        String given = "The spectra are " + Words.of(spectra.signal());
        try {
            Treatment.restore(treatment.parts(), treatment.inputAxis(), spectra.signal());
        } catch (InputException stepRefuses) {
            throw new InputException(
                    given
                            + ", but the model starts from transmittance or reflectance, which its steps convert. Export the spectra as they were for the calibration.",
                    stepRefuses);
        }
        if (spectra.signal() == Signal.ABSORBANCE) {
            return;
        }
        treatment.meanInput().ifPresent(mean -> {
            int[] unlike = IntStream.range(0, spectra.count())
                    .filter(row -> isOfAnotherKind(spectra.values().row(row), mean))
                    .toArray();
            if (2 * unlike.length > spectra.count()) {
                throw new InputException(
                        given + " (" + span(spectra.values().row(unlike[0]))
                                + "), but the model was built on another kind or scale of signal (" + span(mean)
                                + "), probably absorbance. Convert them first, or export them as they were for the calibration.");
            }
        });
    }

    private static boolean isOfAnotherKind(double[] spectrum, double[] mean) {
        int[] shared = IntStream.range(0, mean.length)
                .filter(point -> Double.isFinite(spectrum[point] + mean[point]))
                .toArray();
        if (shared.length == 0) {
            return false;
        }
        double[] own = Vectors.select(spectrum, shared);
        double[] usual = Vectors.select(mean, shared);
        double ratio = Vectors.norm(own) / Vectors.norm(usual);
        double[] ownShape = Vectors.centred(own);
        double[] usualShape = Vectors.centred(usual);
        double correlation = Vectors.dot(ownShape, usualShape) / Vectors.norm(ownShape) / Vectors.norm(usualShape);
        return ratio > OTHER_SCALE
                || ratio < 1 / OTHER_SCALE
                || shared.length >= POINTS_FOR_A_SHAPE && correlation < UPSIDE_DOWN;
    }

    private static String span(double[] spectrum) {
        DoubleSummaryStatistics values =
                Arrays.stream(spectrum).filter(Double::isFinite).summaryStatistics();
        return "values from " + Numbers.rounded(values.getMin(), 3) + " to " + Numbers.rounded(values.getMax(), 3);
    }
}
