package org.specwright.transfer.internal;

import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.components.Centred;

/** How the same samples differ between instruments or conditions, and the directions of that. */
final class Differences {
    private Differences() {}

    /** Each other instrument's spectra less the primary's. */
    static Matrix of(TransferInput input) {
        return others(input)
                .map(other -> other.minus(input.primary().values()))
                .reduce(Matrix::above)
                .orElseThrow();
    }

    /** The secondary's spectra, and those of further instruments. */
    static Stream<Matrix> others(TransferInput input) {
        return Stream.concat(
                Stream.of(input.secondary().values()), input.further().stream().map(Spectra::values));
    }

    /**
     * The leading right singular vectors, as far as they stand clear of rounding error. One point is always left.
     *
     * @param spectra whose size tells what is rounding error
     */
    static Matrix directions(Matrix differences, int most, Centred spectra) {
        Svd svd = Svd.of(differences);
        return svd.right()
                .firstRows(
                        Math.min(Math.min(most, Rounding.rank(spectra, svd)), Math.max(1, differences.columns() - 1)));
    }

    /** The transfer that projects them out. */
    static Adaptation removing(Matrix directions, int wanted, Centred primary, Notes notes) {
        if (directions.rows() == 0) {
            throw new InputException("The instruments give the same spectra, so there is no difference to remove.");
        }
        noteIfFewer(directions.rows(), wanted, notes);
        return new Adaptation.Filter(
                LowRankMap.removing(primary.mean(), directions, directions).state());
    }

    static void noteIfFewer(int found, int wanted, Notes notes) {
        if (found < wanted) {
            notes.add("The differences span only " + Words.count(found, "direction") + ", so no more are removed.");
        }
    }
}
