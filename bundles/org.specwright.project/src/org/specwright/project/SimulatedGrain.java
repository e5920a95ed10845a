package org.specwright.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

/**
 * Simulated NIR spectra of ground grain. By the Beer-Lambert law a spectrum is the sum of the constituents' spectra,
 * each weighted by its share of the mass. Those spectra are invented: Gaussian bands near the usual overtones and
 * combinations. Scatter then multiplies and tilts the sum, and noise is added.
 */
final class SimulatedGrain {
    static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 4, 350);

    /** The standard deviation of the simulated laboratory's protein values, in percent. */
    static final double PROTEIN_ERROR = 0.12;

    private static final double OTHER_ERROR = 0.08;
    private static final double NOISE = 2e-4;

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

    /** What is wrong with a sample. */
    enum Fault {
        NONE,
        /** A foreign substance adds bands: a high Q. */
        CONTAMINATED,
        /** Far wetter than all others: a high T². */
        WET,
        /** The spectrum is sound, but the laboratory's protein value is 2 % too high: a large residual. */
        WRONG_REFERENCE
    }

    private final Random random;
    private final List<double[]> spectra = new ArrayList<>();
    private final Map<String, List<String>> cells = new LinkedHashMap<>();

    /** {@link Random} and {@link StrictMath} are specified to the bit, so a seed gives the same data everywhere. */
    SimulatedGrain(long seed) {
        random = new Random(seed);
    }

    DataSet measure(String prefix, int count, Map<Integer, Fault> faultsByNumber) {
        List<String> names = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            names.add(String.format(Locale.ROOT, "%s-%03d", prefix, number));
            addSample(faultsByNumber.getOrDefault(number, Fault.NONE));
        }
        return new DataSet(
                new Spectra(AXIS, Signal.ABSORBANCE, names, Matrix.ofRows(spectra.toArray(double[][]::new))),
                cells.entrySet().stream()
                        .map(column -> new Column(column.getKey(), column.getValue()))
                        .toList());
    }

    private void addSample(Fault fault) {
        boolean hard = random.nextBoolean();
        double protein = (hard ? 13.5 : 11) + 1.4 * random.nextGaussian();
        double moisture = fault == Fault.WET ? 19 : 12 + 1.1 * random.nextGaussian();
        double oil = 3 + 0.5 * random.nextGaussian();
        double starch = 100 - protein - moisture - oil;

        double gain = (hard ? 1.04 : 0.96) + 0.04 * random.nextGaussian();
        double offset = 0.2 + 0.02 * random.nextGaussian();
        double tilt = 0.12 + 0.008 * random.nextGaussian();
        // Water's bands move with the temperature.
        double waterShift = 0.8 * random.nextGaussian();

        double[] spectrum = new double[AXIS.size()];
        for (int i = 0; i < spectrum.length; i++) {
            double at = AXIS.at(i);
            double absorbed = moisture * absorptivity(WATER, at + waterShift)
                    + protein * absorptivity(PROTEIN, at)
                    + oil * absorptivity(OIL, at)
                    + starch * absorptivity(STARCH, at);
            double foreign = fault == Fault.CONTAMINATED ? absorptivity(CONTAMINANT, at) : 0;
            double baseline = offset + tilt * i / spectrum.length;
            spectrum[i] = baseline + gain * (absorbed / 100 + foreign) + NOISE * random.nextGaussian();
        }
        spectra.add(spectrum);

        addReference("protein", protein + (fault == Fault.WRONG_REFERENCE ? 2 : 0), PROTEIN_ERROR);
        addReference("moisture", moisture, OTHER_ERROR);
        addReference("oil", oil, OTHER_ERROR);
        addCell("variety", hard ? "hard" : "soft");
    }

    private void addReference(String column, double truth, double error) {
        addCell(column, String.format(Locale.ROOT, "%.2f", truth + error * random.nextGaussian()));
    }

    private void addCell(String column, String cell) {
        cells.computeIfAbsent(column, name -> new ArrayList<>()).add(cell);
    }

    private static double absorptivity(double[][] bands, double wavelength) {
        double sum = 0;
        for (double[] band : bands) {
            double distance = (wavelength - band[0]) / band[1];
            sum += band[2] * StrictMath.exp(-distance * distance / 2);
        }
        return sum;
    }
}
