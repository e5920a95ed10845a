package org.specwright.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinglePrecisionTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-200, 1, -1e200})
    void cellsOfAnySizeKeepSevenDigitsInHalfTheRoom(double size) {
        Random random = new Random(1);
        Matrix matrix = Matrix.generate(33, 7, (row, column) -> size * random.nextGaussian());

        Matrix rounded = SinglePrecision.round(matrix);
        Matrix packed = SinglePrecision.pack(rounded);

        assertArrayEquals(matrix.backingArray(), rounded.backingArray(), 3e-7 * Math.abs(size));
        assertEquals(rounded, SinglePrecision.unpack(packed));
        assertTrue(Vectors.isFinite(packed.backingArray()) && packed.columns() < 0.52 * 33 * 7);
    }

    @Test
    void whatWasNotPackedIsRefused() {
        assertThrows(
                IllegalArgumentException.class, () -> SinglePrecision.unpack(Matrix.ofRows(new double[] {9, 9, 0, 1})));
    }
}
