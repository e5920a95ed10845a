package org.specwright.instrument;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.data.Signal;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

/**
 * Turns light into the absorbance of what is in the sample's place. With a reference inside the instrument,
 * A = A_total − A_fibre − A_window, where A_total = log₁₀(S_ref / S) comes from two readings taken together, so that
 * drift cancels. Without one, A = log₁₀(S₀ / S), where S₀ is a stored reading of the white standard.
 */
final class Standardisation {
    private static final String CORRECTION = "correction";
    private static final String REFERENCE = "reference";

    /** The absorbance at each of the device's points, and the reading that it comes from. */
    record Corrected(double[] absorbance, Reading reading) {}

    private final MeasuringSetup setup;
    private final Photometer photometer;

    Standardisation(MeasuringSetup setup) {
        this.setup = setup;
        photometer = setup.photometer();
    }

    /** A_fibre = log₁₀(S_ref / S_raw) − A_nominal, and A_window = log₁₀(S_ref / S_probe) − A_fibre − A_nominal. */
    CheckOutcome correct(Step step) {
        double[] total = total(pathOf(step), Target.WHITE, "").absorbance();
        double[] rest = step == Step.FIBRE_CORRECTION ? total : without(Step.FIBRE_CORRECTION, total);
        double[] correction = Vectors.minus(rest, nominalWhite());
        List<CheckFigure> figures = setup.segments().stream()
                .map(segment -> new CheckFigure(
                        segment.name(),
                        "Mean correction",
                        Vectors.mean(segment.of(correction)),
                        "AU",
                        OptionalDouble.empty()))
                .toList();
        return new CheckOutcome(
                        figures,
                        setup.plot(
                                "Correction",
                                "Absorbance",
                                List.of("Raw", "Nominal", "Correction"),
                                List.of(rest, nominalWhite(), correction)))
                .with(photometer.state().with(CORRECTION, correction));
    }

    /** Measures the white standard as a sample, and compares it with its certificate. */
    CheckOutcome validate(Step correction) {
        LightPath path = pathOf(correction);
        if (path == LightPath.EXTERNAL) {
            return residuals(measure(Target.WHITE, "").absorbance());
        }
        photometer.resume(setup.checklist().passed(Step.FIBRE_CORRECTION).orElseThrow());
        return residuals(
                without(Step.FIBRE_CORRECTION, total(path, Target.WHITE, "").absorbance()));
    }

    /** S₀ is what a perfect white would give. A second reading shows that the first can be repeated. */
    CheckOutcome reference() {
        double[] white = photometer.read(LightPath.EXTERNAL, Target.WHITE).flux();
        double[] nominal = nominalWhite();
        double[] perfect = IntStream.range(0, white.length)
                .mapToDouble(i -> white[i] * Math.pow(10, nominal[i]))
                .toArray();
        return residuals(photometer.read(LightPath.EXTERNAL, Target.WHITE).absorbance(perfect))
                .with(photometer.state().with(REFERENCE, perfect));
    }

    /** Whatever is in the sample's place, with all corrections that the device needs. They must stand passed. */
    Corrected measure(Target target, String sample) {
        if (setup.device().signal() != Signal.COUNTS) {
            Reading reading = photometer.read(LightPath.EXTERNAL, target, sample);
            return new Corrected(MeasuringSetup.finished(reading), reading);
        }
        Optional<Check> reference = setup.checklist().passed(Step.REFERENCE);
        if (reference.isPresent()) {
            photometer.resume(reference.get());
            Reading reading = photometer.read(LightPath.EXTERNAL, target, sample);
            return new Corrected(
                    reading.absorbance(reference.get().findings().state().vector(REFERENCE)), reading);
        }
        photometer.resume(setup.checklist().passed(lastCorrection()).orElseThrow());
        Corrected total = total(LightPath.EXTERNAL, target, sample);
        return new Corrected(
                without(Step.WINDOW_CORRECTION, without(Step.FIBRE_CORRECTION, total.absorbance())), total.reading());
    }

    /** Whether the channel measures against an internal reference, with stored corrections. */
    boolean corrects() {
        return setup.checklist().find(lastCorrection()).isPresent();
    }

    private Step lastCorrection() {
        return setup.checklist().find(Step.WINDOW_CORRECTION).isPresent()
                ? Step.WINDOW_CORRECTION
                : Step.FIBRE_CORRECTION;
    }

    /** The last correction is measured as samples are, with the probe fitted. */
    private LightPath pathOf(Step correction) {
        return correction == lastCorrection() ? LightPath.EXTERNAL : LightPath.FIBRE;
    }

    private Corrected total(LightPath path, Target target, String sample) {
        // The operator may take a while over the standard, so the reference follows it.
        Reading reading = photometer.read(path, target, sample);
        return new Corrected(
                reading.absorbance(
                        photometer.read(LightPath.INTERNAL, Target.WHITE).flux()),
                reading);
    }

    private double[] without(Step correction, double[] absorbance) {
        if (setup.checklist().find(correction).isEmpty()) {
            return absorbance;
        }
        Check check = setup.checklist().passed(correction).orElseThrow();
        check.requireAxis(photometer.axis());
        return Vectors.minus(absorbance, check.findings().state().vector(CORRECTION));
    }

    private double[] nominalWhite() {
        return setup.nominal(LightPath.EXTERNAL, Target.WHITE, setup.wavelengths());
    }

    private CheckOutcome residuals(double[] white) {
        double[] residuals = Vectors.scaled(Vectors.minus(white, nominalWhite()), MeasuringSetup.MILLI);
        List<CheckFigure> figures = setup.segments().stream()
                .map(segment -> new CheckFigure(
                        segment.name(),
                        "RMS residual",
                        Vectors.norm(segment.of(residuals)) / Math.sqrt(segment.points().length),
                        "mAU",
                        setup.procedure().tolerances().residual()))
                .toList();
        return new CheckOutcome(
                figures, setup.plot("White standard against its certificate", "Residual (mAU)", List.of(residuals)));
    }
}
