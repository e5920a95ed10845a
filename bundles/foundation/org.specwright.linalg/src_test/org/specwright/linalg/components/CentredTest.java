package org.specwright.linalg.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.specwright.linalg.Matrix;

class CentredTest {
    private final Matrix rows = Matrix.ofRows(new double[] {1, 10}, new double[] {3, 14});

    @Test
    void onlyTheSharedMatrixIsSharedAndOnlyWhileTheWorkRuns() {
        Centred shared = Centred.sharing(rows, () -> {
            assertSame(Centred.of(rows), Centred.around(new double[] {2, 12}, rows));
            assertEquals(0, Centred.of(rows.firstRows(1)).sumOfSquares());
            assertEquals(
                    Matrix.ofRows(new double[] {0, 0}, new double[] {2, 4}),
                    Centred.around(new double[] {1, 10}, rows).values());
            return Centred.of(rows);
        });

        assertEquals(Matrix.ofRows(new double[] {-1, -2}, new double[] {1, 2}), shared.values());
        assertEquals(1 + 100 + 9 + 196, shared.uncentredSumOfSquares());
        assertNotSame(shared, Centred.of(rows));
    }
}
