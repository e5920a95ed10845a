package org.specwright.example;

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
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.linalg.Matrix;

/** A data set of simulated {@link Grain}, with noise on the spectra and a laboratory's error on the references. */
final class SimulatedGrain {
    static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 4, 350);

    /** The standard deviation of the simulated laboratory's protein values, in percent. */
    static final double PROTEIN_ERROR = 0.12;

    private static final double OTHER_ERROR = 0.08;
    private static final double NOISE = 2e-4;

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
    private final List<Grain> grains = new ArrayList<>();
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

    static double[] spectrum(Grain grain, Random random) {
        double[] spectrum = new double[AXIS.size()];
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = grain.absorbance(AXIS.at(i)) + NOISE * random.nextGaussian();
        }
        return spectrum;
    }

    /** The sample behind each row that was measured. */
    List<Grain> grains() {
        return List.copyOf(grains);
    }

    private void addSample(Fault fault) {
        Grain grain = Grain.draw(random, fault == Fault.WET, fault == Fault.CONTAMINATED);
        grains.add(grain);
        spectra.add(spectrum(grain, random));

        addReference("protein", grain.protein() + (fault == Fault.WRONG_REFERENCE ? 2 : 0), PROTEIN_ERROR);
        addReference("moisture", grain.moisture(), OTHER_ERROR);
        addReference("oil", grain.oil(), OTHER_ERROR);
        addCell("variety", grain.hard() ? "hard" : "soft");
    }

    private void addReference(String column, double truth, double error) {
        addCell(column, String.format(Locale.ROOT, "%.2f", truth + error * random.nextGaussian()));
    }

    private void addCell(String column, String cell) {
        cells.computeIfAbsent(column, name -> new ArrayList<>()).add(cell);
    }
}
