package org.specwright.io.matlab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.fixtures.Layout;
import org.specwright.fixtures.Reading;
import org.specwright.io.Detections;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** The files are written by a library that shares no code with the reader. */
class MatTest {
    static byte[] plain(ByteOrder order, int compression) {
        return bytes(
                Mat5.newMatFile()
                        .addArray("protein", row(12.5, 11))
                        .addArray("wavelengths", row(1104, 1102, 1100))
                        .addArray("X", matrix(new double[] {1, 2, 3}, new double[] {4, 5, Double.NaN}))
                        .addArray("names", cells(2, Mat5.newString("Müller"), Mat5.newString("007"))),
                order,
                compression);
    }

    static byte[] dataSets() {
        Struct first = dataSet(
                        matrix(new double[] {1, 2}, new double[] {3, 4}), lines("a", "bb"), none(), row(4000, 4004))
                .set("class", cells(2, row(2, 1), none(), Mat5.newString("Variety"), none()))
                .set(
                        "classlookup",
                        cells(2, cells(2, row(1), row(2), Mat5.newString("soft"), Mat5.newString("hard")), none()))
                .set("include", cells(2, row(2), row(1, 2)));
        Struct second = dataSet(matrix(new double[] {5, 6}, new double[] {7, 8}), none(), none(), row(4000, 4004));
        Struct properties =
                dataSet(matrix(new double[] {20}, new double[] {10}), lines("bb", "a"), lines("Oil"), none());
        return bytes(Mat5.newMatFile()
                .addArray("y", properties)
                .addArray("m5", first)
                .addArray("mp5", second));
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 6", "true, 6"})
    void aPlainMatrixFindsItsAxisNamesAndProperties(boolean bigEndian, int compression) {
        Reading reading = Reading.of(plain(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, compression))
                .assertAxis(AxisUnit.NANOMETRE, 1100, 1102, 1104)
                .assertValues(3, 2, 1, Double.NaN, 5, 4)
                .assertNote("taken to be in nm");

        assertEquals(List.of("Müller", "007"), reading.names());
        assertEquals(
                List.of(new Column("protein", List.of("12.5", "11"))),
                reading.data().columns());
    }

    @Test
    void spectraInColumnsAreToldByTheirAxis() {
        Struct fields = Mat5.newStruct()
                .set("A", matrix(new double[] {1, 4}, new double[] {2, 5}, new double[] {3, 6}))
                .set("wl", row(1100, 1102, 1104))
                .set("y", row(1, 2));

        Reading reading = Reading.of(bytes(Mat5.newMatFile().addArray("s", fields)))
                .assertValues(1, 2, 3, 4, 5, 6)
                .assertNote("Each column of s.A");
        assertEquals(List.of("1", "2"), reading.cells("s.y"));
    }

    @Test
    void sortedReferenceValuesAreNotTakenForAnAxis() {
        double[] rising = IntStream.range(0, 25).mapToDouble(i -> 10 + 0.1 * i).toArray();
        byte[] file =
                bytes(Mat5.newMatFile().addArray("X", Mat5.newMatrix(25, 25)).addArray("y", row(rising)));

        Reading reading = Reading.of(file);
        assertEquals(1, reading.data().spectra().axis().first());
        assertEquals("10", reading.cells("y").get(0));
        assertEquals(10, Reading.of(file, "axis=y").data().spectra().axis().first());
    }

    @Test
    void withoutAnAxisThePointsAreNumberedAndTheLayoutCanBeGiven() {
        byte[] file = bytes(Mat5.newMatFile().addArray("X", matrix(new double[] {1, 2, 3}, new double[] {4, 5, 6})));

        Reading.of(file).assertAxis(AxisUnit.NONE, 1, 2, 3).assertNote("numbered");
        Reading.of(file, "layout=columns").assertValues(1, 4, 2, 5, 3, 6);
    }

    @Test
    void manyPropertiesAreNotTakenForTheSpectra() {
        byte[] file =
                bytes(Mat5.newMatFile().addArray("Y", Mat5.newMatrix(2, 25)).addArray("X", Mat5.newMatrix(2, 200)));
        DataSet data = Reading.of(file).data();

        assertEquals(200, data.spectra().axis().size());
        assertEquals(25, data.columns().size());
    }

    @Test
    void integersKeepTheirSign() {
        var unsigned = Mat5.newMatrix(1, 2, MatlabType.UInt16);
        unsigned.setLong(0, 65535);
        var signed = Mat5.newMatrix(1, 2, MatlabType.Int8);
        signed.setLong(0, -3);

        Reading.of(bytes(Mat5.newMatFile().addArray("X", unsigned))).assertValues(65535, 0);
        Reading.of(bytes(Mat5.newMatFile().addArray("X", signed))).assertValues(-3, 0);
    }

    @Test
    void theFirstDataSetOfSpectraIsReadWithPropertiesJoinedByName() {
        Reading reading = Reading.of(dataSets())
                .assertAxis(AxisUnit.WAVENUMBER, 4000, 4004)
                .assertValues(1, 2, 3, 4);

        assertEquals(List.of("a", "bb"), reading.names());
        assertEquals(List.of("10", "20"), reading.cells("Oil"));
        assertEquals(List.of("hard", "soft"), reading.cells("Variety"));
        assertEquals(List.of(Role.OUTLIER, Role.CALIBRATION), reading.data().roles());
        assertEquals(
                new Detections.Detected("m5", List.of("mp5", "y")),
                reading.findings().settings().get("variable"));
    }

    @Test
    void anotherDataSetCanBeChosen() {
        Reading.of(dataSets(), "variable=mp5").assertValues(5, 6, 7, 8);
        Reading.assertRefused("offers: m5, mp5", dataSets(), "variable=mp7");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        MatFile cube = Mat5.newMatFile().addArray("cube", Mat5.newMatrix(new int[] {2, 2, 2}));

        Reading.assertRefused("plain matrix", bytes(cube));
        Reading.of(bytes(cube.addArray("X", row(3, 1, 2)))).assertNote("Left out cube");
        Reading.assertRefused(
                "-v7",
                new Layout(600)
                        .text(0, "MATLAB 5.0 MAT-file")
                        .u16(124, 0x200)
                        .text(126, "IM")
                        .done());
    }

    @Test
    void sizesThatTheFileCannotHoldAreRefused() {
        int dimensions = 160;
        byte[] numbers = bytes(Mat5.newMatFile().addArray("X", row(1, 2)));
        byte[] texts = bytes(Mat5.newMatFile().addArray("X", cells(1, row(1))));

        Reading.assertRefused(
                "announces 4000000000000000000",
                new Layout(numbers)
                        .i32(dimensions, 2_000_000_000, 2_000_000_000)
                        .done());
        Reading.assertRefused(
                "damaged", new Layout(texts).i32(dimensions, 2_000_000_000).done());
    }

    @Test
    void unpackingIsLimited() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new Layout(1000).i32(0, 14, -8).done());
        }
        byte[] tag = new Layout(8).i32(0, 15, packed.size()).done();

        Reading.assertRefused(
                "unpack to more than the limit", Layout.joined(bytes(Mat5.newMatFile()), tag, packed.toByteArray()));
    }

    private static Struct dataSet(Array data, Array samples, Array variables, Array positions) {
        return Mat5.newStruct()
                .set("data", data)
                .set("label", cells(2, samples, variables, none(), none()))
                .set("axisscale", cells(2, none(), positions, none(), Mat5.newString("Wavenumbers (cm-1)")));
    }

    private static Array none() {
        return Mat5.newMatrix(0, 0);
    }

    private static Array row(double... values) {
        return matrix(values);
    }

    private static Array matrix(double[]... rows) {
        var matrix = Mat5.newMatrix(rows.length, rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[0].length; column++) {
                matrix.setDouble(row, column, rows[row][column]);
            }
        }
        return matrix;
    }

    private static Array lines(String... lines) {
        Char matrix = Mat5.newChar(lines.length, 4);
        for (int row = 0; row < lines.length; row++) {
            for (int column = 0; column < 4; column++) {
                matrix.setChar(row, column, (lines[row] + "    ").charAt(column));
            }
        }
        return matrix;
    }

    private static Array cells(int rows, Array... byColumn) {
        Cell cells = Mat5.newCell(rows, byColumn.length / rows);
        IntStream.range(0, byColumn.length).forEach(i -> cells.set(i, byColumn[i]));
        return cells;
    }

    private static byte[] bytes(MatFile file) {
        return bytes(file, ByteOrder.LITTLE_ENDIAN, 0);
    }

    private static byte[] bytes(MatFile file, ByteOrder order, int compression) {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
        try {
            Mat5.newWriter(Sinks.wrap(buffer).order(order))
                    .setDeflateLevel(compression)
                    .writeMat(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
