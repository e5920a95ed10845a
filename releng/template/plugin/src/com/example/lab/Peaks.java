package com.example.lab;

import java.util.Arrays;
import org.specwright.core.InputException;
import org.specwright.core.data.Spectra;

/** Where each spectrum is highest; NaN for one without values. The editor and the command both show this. */
record Peaks(double[] positions, double[] heights) {
    static Peaks of(Spectra spectra, int skip) {
        int end = spectra.axis().size() - skip;
        if (skip < 0 || skip >= end) {
            throw new InputException("The spectra have " + spectra.axis().size() + " points, so " + skip
                    + " cannot be skipped at each end.");
        }
        Peaks peaks = new Peaks(new double[spectra.count()], new double[spectra.count()]);
        Arrays.fill(peaks.positions, Double.NaN);
        Arrays.fill(peaks.heights, Double.NaN);
        for (int row = 0; row < spectra.count(); row++) {
            for (int point = skip; point < end; point++) {
                double value = spectra.values().get(row, point);
                if (Double.isFinite(value) && !(value <= peaks.heights[row])) {
                    peaks.heights[row] = value;
                    peaks.positions[row] = spectra.axis().at(point);
                }
            }
        }
        return peaks;
    }
}
