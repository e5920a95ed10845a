package org.specwright.pca.internal;

import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.PrincipalComponents;

/** Principal component analysis of centred, unscaled spectra. */
public final class Pca implements Decomposition<Pca.Settings> {
    public record Settings(
            @Setting(label = "Components", help = "If empty, the fewest that explain 95 % of the variance.", min = 1)
            OptionalInt components,

            @Setting(
                    label = "Look beyond a dominant first component",
                    initial = "false",
                    help =
                            "Where the first alone explains 95 %, as the baseline of raw spectra does, take those that explain 95 % of what it leaves: at most 10, and one for every 5 spectra.")
            boolean beyondFirst) {}

    private static final int MOST_BEYOND = 10;
    private static final int ROWS_FOR_EACH = 5;

    @Override
    public Result decompose(Matrix spectra, Settings settings, Notes notes) {
        if (spectra.rows() < 2) {
            throw new InputException("Principal components need at least 2 spectra, not " + spectra.rows() + ".");
        }
        OptionalInt asked = settings.components();
        PrincipalComponents components = asked.isPresent()
                ? PrincipalComponents.first(spectra, asked.getAsInt())
                : PrincipalComponents.explaining(spectra, PrincipalComponents.USUAL_SHARE);
        if (asked.isEmpty() && components.count() == 1 && components.explained()[0] < 1 - 1e-9) {
            components = beyondFirst(spectra, components, settings, notes);
        }
        LatentSpace space = spaceOf(components);
        if (components.count() < asked.orElse(0)) {
            notes.add("The spectra hold only " + Words.count(components.count(), "principal component") + ", not the "
                    + asked.getAsInt() + " asked for.");
        }
        return new Result(space, components.explained());
    }

    static LatentSpace spaceOf(PrincipalComponents components) {
        if (components.count() == 0) {
            throw new InputException(
                    "All spectra are the same, so they have no principal components. Check the data and the steps.");
        }
        return new LatentSpace(components.mean(), components.loadings(), components.loadings());
    }

    private static PrincipalComponents beyondFirst(
            Matrix spectra, PrincipalComponents first, Settings settings, Notes notes) {
        if (!settings.beyondFirst()) {
            notes.add(
                    "One component explains over 95 % of the variance, so T² and Q rest on it alone. In raw spectra it is mostly baseline: treat the spectra, or look beyond it.");
            return first;
        }
        PrincipalComponents most =
                PrincipalComponents.first(spectra, Math.max(1, Math.min(MOST_BEYOND, spectra.rows() / ROWS_FOR_EACH)));
        double wanted = PrincipalComponents.USUAL_SHARE * (1 - first.explained()[0]);
        int count = 1;
        for (double reached = 0; count < most.count() && reached < wanted; count++) {
            reached += most.explained()[count];
        }
        return count == most.count() ? most : PrincipalComponents.first(spectra, count);
    }
}
