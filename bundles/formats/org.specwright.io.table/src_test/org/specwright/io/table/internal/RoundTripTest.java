package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

class RoundTripTest {

    private static final List<String> TEXTS = List.of(
            "=1+1",
            "007",
            "<b>x</b>",
            "a,\"b\";c",
            "two\nlines",
            "'=x",
            "@home",
            "-",
            "-5",
            "Müller µ",
            "# 1",
            "1e5",
            "NA",
            "12345678901234567890",
            "sample",
            "1100",
            "=\"x\"",
            "a\tb",
            "1,5");

    private static final List<Axis> AXES = List.of(
            Axis.even(AxisUnit.NANOMETRE, 1100, 2, 12),
            Axis.even(AxisUnit.WAVENUMBER, 900, 4, 9),
            Axis.even(AxisUnit.WAVENUMBER, 4000, 0.1, 3),
            Axis.even(AxisUnit.NANOMETRE, 4000, 2, 3),
            Axis.of(AxisUnit.MICROMETRE, 1.125, 2.5),
            Axis.of(AxisUnit.NANOMETRE, 1100),
            Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104, 2024),
            Axis.of(AxisUnit.NONE, -2, 0, 1500),
            Axis.even(AxisUnit.NONE, 1100, 1, 4),
            Axis.named(List.of("pH", "=x", "7")),
            Axis.named(List.of("1100", "1102")));

    @Property(seed = "5", tries = 400)
    void csvReadsBackEqual(@ForAll long seed) throws IOException {
        DataSet data = awkward(new Random(seed));
        byte[] written = Reading.written(data, "x.csv");
        assertEquals(
                data,
                assertDoesNotThrow(() -> Reading.of(written), new String(written, StandardCharsets.UTF_8))
                        .data());
    }

    @Property(seed = "6", tries = 100)
    void xlsxReadsBackEqual(@ForAll long seed) throws IOException {
        DataSet data = awkward(new Random(seed));
        assertEquals(data, Reading.of(Reading.written(data, "x.xlsx")).data());
    }

    @Test
    void aTidyTableIsWrittenAsItWasRead() throws IOException {
        String tidy = "sample,set,fat,1100,1102.5\n007,test,10.40,0.30000000000000004,\n'=1+1,calibration,-1,-2,1E-7\n";
        assertEquals(tidy, new String(Reading.written(Reading.of(tidy).data(), "x.csv"), StandardCharsets.UTF_8));
    }

    @Test
    void unitAndSignalAreStoredBesideBareHeadings() throws IOException {
        String frozen = "sample,signal_kind,axis_unit,900,904\na,reflectance,cm-1,1,2\n";
        DataSet data = new DataSet(
                new Spectra(
                        Axis.of(AxisUnit.WAVENUMBER, 900, 904),
                        Signal.REFLECTANCE,
                        List.of("a"),
                        Matrix.ofRows(new double[] {1, 2})),
                List.of());
        assertEquals(data, Reading.of(frozen).data());
        assertEquals(frozen, new String(Reading.written(data, "x.csv"), StandardCharsets.UTF_8));
    }

    @Test
    void textStaysTextInAWorkbook() throws IOException {
        byte[] written = Reading.written(
                Reading.of("sample,lot,1100,1102\n=1+1,007,1,2\n12,8,1,2\n").data(), "x.xlsx");
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(written))) {
            var rows = book.getFirstSheet().read();
            assertEquals("=1+1", rows.get(1).getCell(0).asString());
            assertEquals("007", rows.get(1).getCell(1).asString());
            assertEquals("12", rows.get(2).getCell(0).asString());
            assertEquals(CellType.NUMBER, rows.get(2).getCell(1).getType());
        }
    }

    @Test
    void aSpectrumWiderThanASheetIsRefused() {
        DataSet wide = new DataSet(
                new Spectra(
                        Axis.even(AxisUnit.NONE, 1, 1, 16_384),
                        Signal.UNKNOWN,
                        List.of("a"),
                        Matrix.ofRows(new double[16_384])),
                List.of());
        Reading.assertRefused(() -> Reading.written(wide, "x.xlsx"), "x.xlsx", "16384", "CSV");
    }

    private static DataSet awkward(Random random) {
        Axis axis = AXES.get(random.nextInt(AXES.size()));
        int rows = 1 + random.nextInt(12);
        int firstNumber = random.nextBoolean() ? 1 : 1001;
        boolean numbered = random.nextInt(3) == 0;
        List<String> names = IntStream.range(0, rows)
                .mapToObj(row -> numbered ? "" + (firstNumber + row) : TEXTS.get(random.nextInt(TEXTS.size())))
                .toList();
        double gaps = random.nextBoolean() ? 0 : random.nextDouble();
        Matrix values = Matrix.generate(
                rows,
                axis.size(),
                (i, j) -> random.nextDouble() < gaps
                        ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15));
        List<Column> columns = Stream.of("2024", "sample", "name", "fat, %", "=A1", "X1")
                .filter(name -> random.nextInt(4) == 0)
                .map(name -> random.nextBoolean()
                        ? Column.ofNumbers(
                                name,
                                random.doubles(rows)
                                        .map(value -> value < 0.3 ? Double.NaN : value)
                                        .toArray())
                        : new Column(
                                name,
                                random.ints(rows, 0, TEXTS.size() - 1)
                                        .mapToObj(TEXTS::get)
                                        .toList()))
                .toList();
        return new DataSet(new Spectra(axis, Signal.values()[Math.min(random.nextInt(9), 4)], names, values), columns);
    }
}
