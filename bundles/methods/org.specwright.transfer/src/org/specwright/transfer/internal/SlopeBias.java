package org.specwright.transfer.internal;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.distribution.FDistribution;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;

/** A line from the secondary's results to the primary's, or to the reference values where the samples differ. */
public final class SlopeBias implements Transfer<SlopeBias.Settings> {

    private static final double PROBABILITY = 0.95;

    public record Settings(
            @Setting(
                    label = "Correct the slope too",
                    help = "Otherwise only the bias is corrected, which is safer with few samples.",
                    initial = "true")
            boolean slope) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return Set.of(Need.PROPERTY);
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        double[] given = input.secondary().predicted();
        double[] wanted = input.paired() ? input.primary().predicted() : input.secondaryTargets();
        double slope = settings.slope() ? slope(given, wanted) : 1;
        if (!(slope > 0 && Double.isFinite(slope))) {
            throw new InputException(
                    "The second instrument's results do not rise with the values that they should have, so no line can correct them. Choose another method.");
        }
        test(input, settings, notes);
        return new Adaptation.Line(slope, Vectors.mean(wanted) - slope * Vectors.mean(given));
    }

    @Override
    public List<String> trials() {
        return List.of("slope=false", "");
    }

    /** Compares the variance that a line leaves of the reference values on the secondary with that on the primary. */
    private static void test(TransferInput input, Settings settings, Notes notes) {
        double[] given = input.secondary().predicted();
        int freedom = given.length - (settings.slope() ? 2 : 1);
        if (freedom < 1) {
            return;
        }
        double secondary = squaresLeft(given, input.secondaryTargets(), settings) / freedom;
        double primary = input.modelError() * input.modelError();
        int primaryFreedom = input.modelFreedom() > 0 ? input.modelFreedom() : freedom;
        if (input.paired() && Vectors.isFinite(input.primary().reference())) {
            primaryFreedom = freedom;
            primary = squaresLeft(input.primary().predicted(), input.primaryTargets(), settings) / freedom;
        } else if (input.paired()) {
            // The primary's results stand in for the references, so its own error is not among the residuals.
            secondary = squaresLeft(given, input.primary().predicted(), settings) / freedom + primary;
        }
        double f = secondary / primary;
        double critical = new FDistribution(freedom, primaryFreedom).inverseCumulativeProbability(PROBABILITY);
        notes.add(
                Note.of(
                        f > critical ? Note.Severity.WARNING : Note.Severity.GOOD,
                        "F-test: F = " + Numbers.figure(f) + " against a limit of " + Numbers.figure(critical)
                                + " at 5 %. "
                                + (f > critical
                                        ? "The second instrument stays less precise than the first, so this correction does not suffice. Standardise the spectra."
                                        : "The second instrument is not significantly less precise than the first, so this correction suffices.")));
    }

    private static double slope(double[] x, double[] y) {
        double[] centred = Vectors.centred(x);
        return Vectors.dot(centred, Vectors.centred(y)) / Vectors.dot(centred, centred);
    }

    private static double squaresLeft(double[] x, double[] y, Settings settings) {
        double[] residuals = Vectors.centred(Vectors.minus(y, Vectors.scaled(x, settings.slope() ? slope(x, y) : 1)));
        return Vectors.dot(residuals, residuals);
    }
}
