package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.components.Centred;

/**
 * Correlation alignment: x ↦ mₚ + (x − mₛ)(Cₛ + λI)^−½ (Cₚ + λI)^½. Both roots differ from a multiple of the identity
 * only in the span of the samples, so the map is stored as thin factors.
 */
public final class Coral implements Transfer<Coral.Settings> {
    /** Variances below this share of λ change a spectrum too little to be worth storing. */
    private static final double NEGLIGIBLE = 1e-6;

    public record Settings(
            @Setting(
                    label = "Ridge",
                    help =
                            "As a share of the first instrument's total variance. Smaller variations are left as they are, so a large one aligns only the means.",
                    initial = "1",
                    min = 1e-9)
            double ridge,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "after")
            Place place) {}

    /** The identity plus Vᵀ·diag(gains)·V. */
    private record Root(Matrix directions, Matrix changes) {
        static Root of(Centred spectra, double ridge, double power) {
            Svd svd = Svd.of(spectra.values());
            double[] shares = Arrays.stream(svd.values())
                    .map(value -> value * value / (spectra.values().rows() - 1) / ridge)
                    .toArray();
            Matrix directions = svd.right().firstRows((int) Math.max(
                    1, Arrays.stream(shares).filter(share -> share > NEGLIGIBLE).count()));
            return new Root(
                    directions,
                    Matrix.generate(
                            directions.rows(),
                            directions.columns(),
                            (a, j) -> (Math.pow(1 + shares[a], power) - 1) * directions.get(a, j)));
        }
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return settings.place().withoutPairs();
    }

    @Override
    public boolean learnsFromSpectraAlone(Settings settings) {
        return true;
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Centred primary = Centred.of(input.primary().values());
        Centred secondary = Centred.of(input.secondary().values());
        if (secondary.values().rows() < 2 || Math.sqrt(primary.sumOfSquares()) <= Rounding.noise(primary)) {
            throw new InputException("Each instrument needs the spectra of several samples that differ.");
        }
        if (!input.paired()) {
            notes.add(
                    "CORAL takes the two sets of samples to be alike in composition. Where they are not, it removes that difference too, and the results are biased.");
        }
        double ridge =
                settings.ridge() * primary.sumOfSquares() / (primary.values().rows() - 1);
        Root whitening = Root.of(secondary, ridge, -0.5);
        Root colouring = Root.of(primary, ridge, 0.5);
        Matrix crossed =
                whitening.changes().timesTransposed(colouring.directions()).times(colouring.changes());
        Matrix loadings =
                whitening.changes().minus(crossed.map(value -> -value)).above(colouring.changes());
        return new Adaptation.Standardisation(
                LowRankMap.through(
                                secondary.mean(),
                                primary.mean(),
                                whitening.directions().above(colouring.directions()),
                                loadings,
                                true)
                        .state(),
                false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("", "ridge=0.01");
    }
}
