package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.LatentSpace;
import org.specwright.linalg.Matrix;
import org.specwright.testkit.internal.Bands;

/** What holds for every decomposition. */
record DecompositionContract(Call call) {
    private static final double ROUNDING = 1e-6;

    List<Clause> clauses() {
        return List.of(
                new Clause("its scores are centred and uncorrelated", this::scores),
                new Clause("its components explain the share that it says", this::explained),
                new Clause("it leaves its input as it is, and gives the same again", () -> {
                    Matrix given = spectra();
                    assertEquals(
                            decompose(given).space().state(),
                            decompose(spectra()).space().state());
                    assertEquals(spectra(), given);
                }));
    }

    private void scores() {
        LatentSpace space = decompose(spectra()).space();
        assertArrayEquals(spectra().columnMeans(), space.mean(), ROUNDING);
        Matrix products = spectra()
                .minusRow(space.mean())
                .timesTransposed(space.weights())
                .columnProducts();
        for (int a = 0; a < space.components(); a++) {
            for (int b = 0; b < a; b++) {
                assertEquals(0, products.get(a, b) / Math.sqrt(products.get(a, a) * products.get(b, b)), ROUNDING);
            }
        }
    }

    private void explained() {
        Decomposition.Result result = decompose(spectra());
        LatentSpace space = result.space();
        Matrix centred = spectra().minusRow(space.mean());
        double share = 1
                - centred.minus(centred.timesTransposed(space.weights()).times(space.loadings()))
                                .sumOfSquares()
                        / centred.sumOfSquares();
        assertEquals(
                share, Arrays.stream(result.explained(), 0, space.components()).sum(), ROUNDING);
        assertTrue(share >= Math.min(0.9, 0.2 * space.components()), "Spectra of four bands are explained to " + share);
    }

    private Decomposition.Result decompose(Matrix spectra) {
        return Registry.configure(ExtensionPoint.DECOMPOSITIONS, call)
                .use((method, settings) -> method.decompose(spectra, settings, Notes.NONE));
    }

    private static Matrix spectra() {
        return Matrix.ofRows(Bands.rows(30, 40));
    }
}
