package org.specwright.sampling.internal;

import java.util.BitSet;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Wang, Veltkamp and Kowalski (1991): takes the centred spectrum of greatest length, makes the others orthogonal to it,
 * and repeats. When nothing is left of them, it starts afresh on those not yet taken.
 */
public final class LeverageSplit implements StepwiseSplitter {
    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes, Progress progress) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        return sizes.fill(samples, new Residuals(Points.ofSpectra(samples))::takeLongest, notes, progress);
    }

    private static final class Residuals {
        /** A squared length below this share of the first is rounding error. */
        private static final double VANISHED = 1e-20;

        private final Matrix centred;
        private final BitSet free;
        private final double[][] residuals;
        private final double[] squaredLengths;
        private double floor;

        Residuals(Points points) {
            centred = points.centred();
            free = SpreadSet.allFree(points);
            residuals = new double[points.count()][centred.columns()];
            squaredLengths = new double[points.count()];
        }

        int takeLongest() {
            if (squaredLengths[longest()] <= floor) {
                restart();
            }
            int taken = longest();
            free.clear(taken);
            if (squaredLengths[taken] > 0) {
                double[] direction = Vectors.scaled(residuals[taken], 1 / Math.sqrt(squaredLengths[taken]));
                free.stream().forEach(i -> {
                    Vectors.addScaled(residuals[i], -Vectors.dot(residuals[i], direction), direction);
                    squaredLengths[i] = Vectors.dot(residuals[i], residuals[i]);
                });
            }
            return taken;
        }

        private void restart() {
            free.stream().forEach(i -> {
                centred.copyRow(i, residuals[i]);
                squaredLengths[i] = Vectors.dot(residuals[i], residuals[i]);
            });
            floor = VANISHED * squaredLengths[longest()];
        }

        private int longest() {
            return free.stream()
                    .reduce((a, b) -> squaredLengths[b] > squaredLengths[a] ? b : a)
                    .orElseThrow();
        }
    }
}
