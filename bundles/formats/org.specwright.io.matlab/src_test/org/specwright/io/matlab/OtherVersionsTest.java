package org.specwright.io.matlab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.AxisUnit;
import org.specwright.fixtures.Layout;
import org.specwright.fixtures.Reading;

class OtherVersionsTest {

    static byte[] version4(ByteOrder order) {
        int machine = order == ByteOrder.BIG_ENDIAN ? 1000 : 0;
        return Layout.joined(
                new Layout(70, order)
                        .i32(0, machine, 2, 3, 0, 2)
                        .text(20, "X")
                        .f64(22, 1, 4, 2, 5, 3, 6.5)
                        .done(),
                new Layout(29, order)
                        .i32(0, machine + 30, 1, 3, 0, 3)
                        .text(20, "nm")
                        .u16(23, 1100, 1102, 1104)
                        .done(),
                new Layout(30, order)
                        .i32(0, machine + 51, 2, 2, 0, 6)
                        .text(20, "names")
                        .text(26, "ab12")
                        .done());
    }

    /** Written with h5py in MATLAB's conventions: a compressed matrix, its axis, a cell array, a structure and a cube. */
    static byte[] version73() throws IOException {
        try (InputStream in = OtherVersionsTest.class.getResourceAsStream("version73.mat")) {
            return in.readAllBytes();
        }
    }

    @Test
    void version4IsReadInEitherByteOrder() {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertEquals(
                    List.of("a1", "b2"),
                    Reading.of(version4(order))
                            .assertAxis(AxisUnit.NANOMETRE, 1100, 1102, 1104)
                            .assertValues(1, 2, 3, 4, 5, 6.5)
                            .names());
        }
    }

    @Test
    void version73IsReadWithItsCellsAndStructures() throws IOException {
        Reading reading = Reading.of(version73())
                .assertAxis(AxisUnit.NANOMETRE, 1100, 1102, 1104)
                .assertValues(1, 2, 3, 4, 5, 6.5)
                .assertNote("Left out cube");
        assertEquals(List.of("Müller", "小麦"), reading.names());
        assertEquals(List.of("10.5", "12"), reading.data().columns().get(0).cells());
    }
}
