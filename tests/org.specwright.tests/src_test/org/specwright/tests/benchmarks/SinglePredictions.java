package org.specwright.tests.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;

/** Predicts the spectra of a file one at a time, as routine does, and prints the median and the 99th percentile in seconds. */
public final class SinglePredictions {
    private static final int WARMING = 100;

    private SinglePredictions() {}

    public static void main(String[] arguments) {
        Model model = ModelFile.read(Path.of(arguments[0]));
        Spectra spectra = DataFiles.read(Path.of(arguments[1]), Notes.NONE).spectra();
        double[] seconds = new double[spectra.count()];
        for (int row = 0; row < seconds.length; row++) {
            Spectra one = spectra.select(new int[] {row});
            long start = System.nanoTime();
            Objects.requireNonNull(model.predict(one, Notes.NONE, Progress.NONE).get(0));
            seconds[row] = (System.nanoTime() - start) / 1e9;
        }
        double[] sorted = Arrays.stream(seconds).skip(WARMING).sorted().toArray();
        Stopwatch.print("seconds", sorted[sorted.length / 2], sorted[sorted.length * 99 / 100]);
    }
}
