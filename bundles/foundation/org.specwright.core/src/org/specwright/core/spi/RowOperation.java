package org.specwright.core.spi;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.specwright.core.arithmetic.Values;

/** Treats one spectrum. It is called from several threads at once. */
@FunctionalInterface
public interface RowOperation {
    /**
     * Fills all of {@code out} and leaves {@code in} as it is. For a spectrum that cannot be treated, throw an {@code
     * InputException} that says why: that row is named to the user, and the others go on.
     */
    void apply(double[] in, double[] out);

    /**
     * The same as arithmetic, for exports, with NaN for a spectrum that it refuses. A step that is
     * {@link Preprocessor#isAffine affine} needs none.
     */
    default Optional<Values> written(Values in) {
        return Optional.empty();
    }

    /** This operation, with the arithmetic that does the same. */
    default RowOperation writtenAs(UnaryOperator<Values> arithmetic) {
        RowOperation own = this;
        return new RowOperation() {
            @Override
            public void apply(double[] in, double[] out) {
                own.apply(in, out);
            }

            @Override
            public Optional<Values> written(Values in) {
                return Optional.of(arithmetic.apply(in));
            }
        };
    }
}
