package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.io.table.internal.Reading.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void theSheetWithSpectraIsFoundAndAnotherCanBeNamed() throws IOException {
        byte[] book = workbook(sheets -> {
            fill(sheets.newWorksheet("Notes"), 0, new Object[][] {{"Measured in May"}});
            fill(sheets.newWorksheet("Lab"), 0, new Object[][] {{"sample", "fat"}, {"a", 1}, {"b", 2}});
            fill(sheets.newWorksheet("Ground"), 2, new Object[][] {
                {"Ground corn"}, {}, {"sample", 1100, 1102, 1104}, {"a", 0.5, null, 3}
            });
            fill(sheets.newWorksheet("Whole"), 2, new Object[][] {{"nm", "w"}, {1104, 7}, {1102, "8,5"}, {1100, 9}});
        });
        Reading first = Reading.of(book);
        assertArrayEquals(new double[] {0.5, Double.NaN, 3}, first.row(0));
        assertEquals(List.of("a"), first.names());
        first.assertNoted("\"Ground\"", "Whole", "sheet=");
        assertArrayEquals(
                new double[] {9, 8.5, 7}, Reading.of(book, "sheet=whole").row(0));
        assertEquals(List.of("w"), Reading.of(book, "sheet=4").names());
        assertRefused(() -> Reading.of(book, "sheet=Dried"), "Dried", "Notes, Lab, Ground, Whole");
    }

    @Test
    void cellsAreReadAsTheirUserSeesThem() throws IOException {
        Reading read = Reading.of(workbook(sheets -> {
            Worksheet sheet = sheets.newWorksheet("S");
            fill(sheet, 0, new Object[][] {{"sample", "day", "fat", 1100, 1102}, {7, null, 0.125, 1, 2}});
            sheet.value(1, 1, LocalDate.of(2024, 2, 1));
            sheet.style(1, 0).format("000").set();
            sheet.style(1, 1).format("dd.mm.yyyy").set();
            sheet.style(1, 2).format("0.0%").set();
            sheet.style(1, 3).format("0.00E+00;[Red]-0.00\" days\"").set();
        }));
        assertEquals(List.of("007"), read.names());
        assertEquals(List.of("2024-02-01"), read.cells("day"));
        assertEquals(List.of("12.5"), read.cells("fat"));
        assertArrayEquals(new double[] {1, 2}, read.row(0));
    }

    @Test
    void textInASpectrumIsNamedByItsCell() throws IOException {
        byte[] book = workbook(sheets -> fill(
                sheets.newWorksheet("S"), 0, new Object[][] {{"sample", 1100, 1102}, {"a", 1, 2}, {"b", 1, "high"}}));
        assertRefused(() -> Reading.of(book), "sheet \"S\"", "cell C3", "high");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoMissingValue() throws IOException {
        byte[] book = workbook(sheets -> {
            Worksheet sheet = sheets.newWorksheet("S");
            fill(sheet, 0, new Object[][] {{"sample", 1100, 1102}, {"a", 1}});
            sheet.formula(1, 2, "B2*2");
        });
        assertRefused(() -> Reading.of(book), "cell C2", "=B2*2");
    }

    @Test
    void aWorkbookThatHasLostItsTextsIsRefused() throws IOException {
        byte[] book = workbook(sheets ->
                fill(sheets.newWorksheet("S"), 0, new Object[][] {{"sample", 1100, 1102}, {"a", 1, 2}}));
        byte[] renamed = new String(book, StandardCharsets.ISO_8859_1)
                .replace("sharedStrings", "sharedStrinxs")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(() -> Reading.of(renamed), "corrupt");
    }

    @Test
    void aZipBombIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int part = 0; part < 70; part++) {
                zip.putNextEntry(new ZipEntry("xl/part" + part));
                zip.write(new byte[1 << 20]);
            }
        }
        assertRefused(() -> Reading.of(bytes.toByteArray()), "lab.csv", "limit of 64 MiB");
    }

    @Test
    void aCompoundFileThatIsNoWorkbookIsNamed() {
        assertRefused(
                () -> Reading.of(Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 512)), "compound document");
    }

    @ParameterizedTest
    @CsvSource({"0.155, 0.125, as it is stored", "15.5, 12.5, as it is shown"})
    void aColumnThatIsPartlyInPercentComesOnOneScale(double plain, String expected, String said) throws IOException {
        Reading read = Reading.of(workbook(sheets -> {
            Worksheet sheet = sheets.newWorksheet("S");
            fill(sheet, 0, new Object[][] {
                {"sample", "water", 1100, 1102}, {"a", plain, 1, 2}, {"b", 0.125, 3, 5}, {"c", plain, 1, 7}
            });
            sheet.style(2, 1).format("0.0%").set();
        }));
        assertEquals(List.of(Double.toString(plain), expected, Double.toString(plain)), read.cells("water"));
        read.assertNoted("\"water\"", "only 1 cell is", said);
    }

    @Test
    void aSpectrumThatIsPartlyInPercentHasNoSpike() throws IOException {
        Reading read = Reading.of(workbook(sheets -> {
            Worksheet sheet = sheets.newWorksheet("S");
            fill(sheet, 0, new Object[][] {{"sample", 1100, 1102, 1104}, {"a", 0.4, 0.5, 0.6}});
            sheet.style(1, 2).format("0%").set();
        }));
        assertArrayEquals(new double[] {0.4, 0.5, 0.6}, read.row(0));
        read.assertNoted("In the spectra");
    }

    @Test
    void hiddenRowsAreReadAndPointedOut() throws IOException {
        byte[] book = workbook(sheets -> {
            Worksheet sheet = sheets.newWorksheet("S");
            fill(sheet, 0, new Object[][] {{"sample", 1100, 1102}, {"a", 1, 2}, {"b", 3, 4}});
            sheet.hideRow(1);
        });
        assertEquals(List.of("a", "b"), Reading.of(book).names());
        Reading.of(book).assertNoted("hidden", "number 2", "hidden=keep hidden=skip");
        assertEquals(List.of("b"), Reading.of(book, "hidden=skip").names());
    }

    @Test
    void strictNamesDatesAsTextAndNoStylesAreNoDamage() throws IOException {
        byte[] book = workbook(sheets ->
                fill(sheets.newWorksheet("S"), 0, new Object[][] {{"sample", "day", 1100, 1102}, {"a", 777, 1, 2}}));
        ByteArrayOutputStream odd = new ByteArrayOutputStream();
        Path file = Files.write(folder.resolve("book.zip"), book);
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(odd)) {
            for (ZipEntry part : in.stream()
                    .filter(entry -> !entry.getName().contains("styles"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll(
                                "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                                "http://purl.oclc.org/ooxml/$1/")
                        .replace("t=\"n\"><v>777<", "t=\"d\"><v>2024-03-01T00:00:00<")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Reading read = Reading.of(odd.toByteArray());
        assertEquals(List.of("2024-03-01"), read.cells("day"));
        assertArrayEquals(new double[] {1, 2}, read.row(0));
    }

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, int margin, Object[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            for (int cell = 0; cell < rows[row].length; cell++) {
                if (rows[row][cell] instanceof Number number) {
                    sheet.value(margin + row, margin + cell, number);
                } else if (rows[row][cell] instanceof String text) {
                    sheet.value(margin + row, margin + cell, text);
                }
            }
        }
    }
}
