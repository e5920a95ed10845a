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
            OptionalInt components) {}

    @Override
    public Result decompose(Matrix spectra, Settings settings, Notes notes) {
        if (spectra.rows() < 2) {
            throw new InputException("Principal components need at least 2 spectra, not " + spectra.rows() + ".");
        }
        OptionalInt asked = settings.components();
        PrincipalComponents components = asked.isPresent()
                ? PrincipalComponents.first(spectra, asked.getAsInt())
                : PrincipalComponents.explaining(spectra, PrincipalComponents.USUAL_SHARE);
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
}
