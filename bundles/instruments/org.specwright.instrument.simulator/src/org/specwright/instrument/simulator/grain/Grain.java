package org.specwright.instrument.simulator.grain;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * A simulated sample of ground grain. By the Beer-Lambert law its spectrum is the sum of the constituents' spectra,
 * each weighted by its share of the mass, in percent. Those spectra are invented: Gaussian bands near the usual
 * overtones and combinations. Scatter then multiplies and tilts the sum.
 *
 * @param waterShift how far the temperature moves water's bands, in nm
 * @param contaminated whether a foreign substance adds bands
 */
public record Grain(
        boolean hard,
        double protein,
        double moisture,
        double oil,
        Scatter scatter,
        double waterShift,
        boolean contaminated) {
    /** Each band is its centre and standard deviation in nm, and its height. */
    private static final double[][] WATER = {
        {1190, 35, 0.15}, {1450, 42, 0.9}, {1790, 40, 0.1}, {1935, 38, 2.0}, {2520, 120, 1.2}
    };

    private static final double[][] PROTEIN = {
        {1187, 26, 0.15},
        {1505, 45, 0.45},
        {1735, 32, 0.3},
        {1980, 28, 0.4},
        {2055, 26, 0.75},
        {2178, 32, 0.8},
        {2295, 40, 0.6},
        {2470, 60, 0.7}
    };
    private static final double[][] OIL = {
        {1210, 22, 0.45},
        {1400, 26, 0.2},
        {1725, 16, 0.85},
        {1762, 16, 0.65},
        {2145, 22, 0.25},
        {2308, 15, 1.6},
        {2348, 16, 1.3},
        {2440, 55, 0.8}
    };
    private static final double[][] STARCH = {
        {1202, 32, 0.12},
        {1460, 45, 0.28},
        {1570, 60, 0.24},
        {1775, 55, 0.18},
        {1930, 50, 0.2},
        {2100, 62, 0.52},
        {2285, 45, 0.42},
        {2490, 85, 0.68}
    };
    private static final double[][] CONTAMINANT = {{1660, 16, 0.035}, {2140, 14, 0.02}, {2255, 16, 0.045}};

    /** @param tilt the rise of the baseline from 1100 to 2500 nm */
    public record Scatter(double gain, double offset, double tilt) {
        /** The spectrum that is seen, given what the constituents absorb. */
        public double apply(double absorbed, double nanometres) {
            return offset + tilt * (nanometres - 1100) / 1400 + gain * absorbed;
        }
    }

    /** @param wet far wetter than all others */
    public static Grain draw(Random random, boolean wet, boolean contaminated) {
        boolean hard = random.nextBoolean();
        double protein = (hard ? 13.5 : 11) + 1.4 * random.nextGaussian();
        double moisture = wet ? 19 : 12 + 1.1 * random.nextGaussian();
        double oil = 3 + 0.5 * random.nextGaussian();
        double gain = (hard ? 1.04 : 0.96) + 0.04 * random.nextGaussian();
        double offset = 0.2 + 0.02 * random.nextGaussian();
        double tilt = 0.12 + 0.008 * random.nextGaussian();
        double waterShift = 0.8 * random.nextGaussian();
        return new Grain(hard, protein, moisture, oil, new Scatter(gain, offset, tilt), waterShift, contaminated);
    }

    /** The same name and seed always give the same sample. */
    public static Grain named(String name, int seed, boolean wet, boolean contaminated) {
        // Random's first draws are alike for seeds that are, as those of "S-1" and "S-2" would be.
        long mixed = new SplittableRandom((long) seed << Integer.SIZE ^ name.hashCode()).nextLong();
        return draw(new Random(mixed), wet, contaminated);
    }

    /** The true absorbance, free of noise. */
    public double absorbance(double nanometres) {
        double starch = 100 - protein - moisture - oil;
        double absorbed = moisture * absorptivity(WATER, nanometres + waterShift)
                + protein * absorptivity(PROTEIN, nanometres)
                + oil * absorptivity(OIL, nanometres)
                + starch * absorptivity(STARCH, nanometres);
        double foreign = contaminated ? absorptivity(CONTAMINANT, nanometres) : 0;
        return scatter.apply(absorbed / 100 + foreign, nanometres);
    }

    /** The sum of Gaussian bands, each given as centre, standard deviation and height. */
    public static double absorptivity(double[][] bands, double nanometres) {
        double sum = 0;
        for (double[] band : bands) {
            double distance = (nanometres - band[0]) / band[1];
            sum += band[2] * StrictMath.exp(-distance * distance / 2);
        }
        return sum;
    }
}
