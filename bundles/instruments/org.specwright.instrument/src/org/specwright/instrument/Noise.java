package org.specwright.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.specwright.instrument.procedure.Requirements;
import org.specwright.instrument.procedure.Tolerances;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

/**
 * A noise spectrum is log₁₀(S₁ / S₂) of two readings of one standard, or its absorbance less the nominal one, and ideally zero. In each segment its mean is the
 * baseline bias, its standard deviation the RMS noise, and its range the peak-to-peak noise. Each is averaged over a
 * series of such spectra.
 */
final class Noise {
    private Noise() {}

    static CheckOutcome atHighFlux(MeasuringSetup setup, LightPath path) {
        Tolerances most = setup.procedure().tolerances();
        return judge(
                setup, series(setup, path, Target.WHITE), most.noiseRms(), most.noisePeakToPeak(), most.noiseBias());
    }

    static CheckOutcome atLowFlux(MeasuringSetup setup, LightPath path) {
        Tolerances most = setup.procedure().tolerances();
        return judge(
                setup,
                series(setup, path, Target.GREY_10),
                most.lowFluxRms(),
                most.lowFluxPeakToPeak(),
                most.lowFluxBias());
    }

    private static List<double[]> series(MeasuringSetup setup, LightPath path, Target standard) {
        Standardisation standardisation = new Standardisation(setup);
        Requirements.Nominal rule = setup.procedure().requirements().nominalNoise();
        if (path == LightPath.EXTERNAL
                && (rule == Requirements.Nominal.ALWAYS
                        || rule == Requirements.Nominal.CORRECTED
                                && standard == Target.WHITE
                                && standardisation.corrects())) {
            return againstNominal(setup, standardisation, standard);
        }
        // The first reading is followed by the dark scan, for which the standard may be moved, and so is left out.
        setup.photometer().read(path, standard);
        List<double[]> spectra = new ArrayList<>();
        for (int i = 0; i < setup.procedure().acquisition().repeats(); i++) {
            double[] first = setup.photometer().read(path, standard).flux();
            spectra.add(
                    Vectors.scaled(setup.photometer().read(path, standard).absorbance(first), MeasuringSetup.MILLI));
        }
        return spectra;
    }

    private static List<double[]> againstNominal(
            MeasuringSetup setup, Standardisation standardisation, Target standard) {
        Supplier<double[]> absorbance =
                () -> standardisation.measure(standard, "").absorbance();
        if (!standardisation.corrects()) {
            Function<Reading, double[]> referenced = setup.againstWhite(LightPath.EXTERNAL);
            absorbance = () -> referenced.apply(setup.photometer().read(LightPath.EXTERNAL, standard));
        }
        return Stream.generate(absorbance)
                .limit(setup.procedure().acquisition().repeats())
                .map(measured -> Vectors.scaled(
                        Vectors.minus(measured, setup.nominal(LightPath.EXTERNAL, standard, setup.wavelengths())),
                        MeasuringSetup.MILLI))
                .toList();
    }

    private static CheckOutcome judge(
            MeasuringSetup setup, List<double[]> spectra, double rms, double peakToPeak, double bias) {
        List<CheckFigure> figures = new ArrayList<>();
        for (MeasuringSetup.Segment segment : setup.segments()) {
            List<double[]> parts = spectra.stream().map(segment::of).toList();
            figures.add(new CheckFigure(segment.name(), "RMS noise", mean(parts, Vectors::deviation), "mAU", rms));
            figures.add(new CheckFigure(
                    segment.name(), "Peak-to-peak noise", mean(parts, Noise::range), "mAU", peakToPeak));
            // Without the sign, so that a baseline that jumps up and down does not average out.
            figures.add(new CheckFigure(
                    segment.name(), "Baseline bias", mean(parts, part -> Math.abs(Vectors.mean(part))), "mAU", bias));
        }
        return new CheckOutcome(figures, setup.plot("Noise spectra", "Noise (mAU)", spectra));
    }

    private static double mean(List<double[]> parts, ToDoubleFunction<double[]> figure) {
        return Vectors.mean(parts.stream().mapToDouble(figure).toArray());
    }

    private static double range(double[] values) {
        DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
        return ends.getMax() - ends.getMin();
    }
}
