package org.specwright.instrument.simulator.internal;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.specwright.instrument.simulator.internal.Simulator.Fault;

/** From light to counts: an offset, dark current, shot and read noise, and a converter of 16 bits. */
final class Detector {
    static final double FULL_SCALE = 65535;

    private static final double OFFSET = 900;
    private static final double DARK_PER_MILLISECOND = 12;
    private static final double DOUBLING_KELVIN = 9;
    private static final double ELECTRONS_PER_COUNT = 400;
    private static final double READ_NOISE = 2;
    private static final int PIXELS_BETWEEN_SPIKES = 64;

    private final Fault fault;
    private final Random random;
    private final double[] darkCurrent;

    Detector(Simulator.Settings settings, Random random) {
        fault = settings.fault();
        this.random = random;
        double mean = DARK_PER_MILLISECOND * StrictMath.pow(2, (settings.temperature() - 25) / DOUBLING_KELVIN);
        Random pattern = new Random(settings.serial().hashCode());
        darkCurrent = DoubleStream.generate(() -> mean * (0.8 + 0.4 * pattern.nextDouble()))
                .limit(Optics.PIXELS)
                .toArray();
    }

    /** The mean of several scans. */
    double[] counts(double[] flux, double milliseconds, int scans) {
        double readNoise = fault == Fault.DETECTOR_NOISE ? 20 * READ_NOISE : READ_NOISE;
        double[] counts = new double[flux.length];
        for (int pixel = 0; pixel < counts.length; pixel++) {
            double charge = (flux[pixel] + darkCurrent[pixel]) * milliseconds;
            double noise = Math.sqrt((charge / ELECTRONS_PER_COUNT + readNoise * readNoise) / scans);
            double read = fault == Fault.NONLINEAR_DETECTOR
                    ? 1.4 * FULL_SCALE * -StrictMath.expm1(-charge / (1.4 * FULL_SCALE))
                    : charge;
            double spike = fault == Fault.SPIKES && random.nextInt(PIXELS_BETWEEN_SPIKES) == 0 ? 150 : 0;
            double value = Math.max(0, Math.min(FULL_SCALE, OFFSET + read + spike + noise * random.nextGaussian()));
            counts[pixel] = Math.rint(value * scans) / scans;
        }
        return counts;
    }
}
