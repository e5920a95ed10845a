package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.InputException;
import org.specwright.core.data.AxisUnit;
import org.specwright.fixtures.Layout;
import org.specwright.fixtures.Reading;
import org.specwright.io.Input;

/** Archives, formats that are archives or come in two files, and formats that are known but not read. */
class ContainersTest {

    private static final String ENVI = """
            ENVI
            samples = 3
            lines = 2
            bands = 1
            data type = 2
            byte order = 1
            header offset = 4
            reflectance scale factor = 1000
            data ignore value = -1
            wavelength units = Micrometers
            spectra names = {
             sand, clay}
            wavelength = {1.1, 1.2,
             1.3}
            """;
    private static final byte[] ENVI_VALUES = new Layout(16, ByteOrder.BIG_ENDIAN)
            .u16(4, 100, 200, 300, 400, -1, 600)
            .done();

    @TempDir
    Path folder;

    static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                ZipEntry entry = new ZipEntry((String) namesAndContents[i]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(
                        namesAndContents[i + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) namesAndContents[i + 1]);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] application() throws IOException {
        return zip(
                "Soy.nad",
                "",
                "Calibrations/Local/a.tsv",
                "ROW\tID\n",
                "Calibrations/Data/b.tsv",
                ExportsTest.saved("proximate", "\t", "."));
    }

    static byte[] unscrambler() throws IOException {
        return zip(
                "Project.xml",
                "<navigator><data name='Feed' target='_data\\1.xml' type='matrix'/></navigator>",
                "workspace.xml",
                "<workspace/>",
                "_data\\1.xml",
                "<matrix size='2,4' dtype='0'><data path='_data\\1.bin' offset='4'/><v htype='0'>a\tb</v><v htype='1'>fat\t1100\t1102\t1104</v></matrix>",
                "_data\\1.bin",
                new Layout(40).f32(4, 10.4, 1, 2, 3, -9.973e23, 4, 5, 6).done());
    }

    static byte[] oldWorkbook() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Empty");
            HSSFSheet sheet = book.createSheet("Corn");
            HSSFRow header = sheet.createRow(0);
            HSSFRow row = sheet.createRow(1);
            header.createCell(0).setCellValue("sample");
            header.createCell(1).setCellValue("day");
            row.createCell(0).setCellValue("Müller");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            row.createCell(1).setCellValue(LocalDate.of(2024, 2, 1));
            row.getCell(1).setCellStyle(date);
            for (int point = 0; point < 3; point++) {
                header.createCell(2 + point).setCellValue(1100 + 2 * point);
                row.createCell(2 + point).setCellValue(point + 0.5);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void anArchiveIsReadLikeAFolder() throws IOException {
        Reading reading = Reading.of(zip(
                        "day/scan10.txt",
                        "1100 3\n1102 4\n",
                        "day/scan2.txt",
                        "1100 1\n1102 2\n",
                        "README.txt",
                        "Measured on Monday.",
                        "__MACOSX/day/._scan2.txt",
                        "\0\5"))
                .assertValues(1, 2, 3, 4)
                .assertNote("README.txt: Left out");
        assertEquals(List.of("scan2", "scan10"), reading.names());
        Reading.assertRefused("made.bin/b.txt", zip("a.txt", "1100 1\n1102 2\n", "b.txt", "1100 1\n1102 x\n1104 3\n"));
        Reading.assertRefused("cut short", Arrays.copyOf(zip("a.txt", "1100 1\n1102 2\n"), 60));
    }

    @Test
    void noArchiveMayUnpackPastTheLimit() throws IOException {
        byte[] huge = new byte[65 << 20];
        for (String name : List.of("a.csv", "a.nad", "Project.xml")) {
            Reading.assertRefused("limit of 64 MiB", zip(name, huge, "workspace.xml", ""));
        }
    }

    @Test
    void aProximateApplicationGivesItsMeasurements() throws IOException {
        assertEquals(
                List.of("4.5"),
                Reading.of(application())
                        .assertAxis(AxisUnit.NANOMETRE, 900.5, 904.5)
                        .cells("Fat"));
    }

    @Test
    void anUnscramblerMatrixIsATable() throws IOException {
        Reading reading = Reading.of(unscrambler())
                .assertAxis(AxisUnit.NANOMETRE, 1100, 1102, 1104)
                .assertValues(1, 2, 3, 4, 5, 6);
        assertEquals(List.of(List.of("a", "b"), List.of("10.4", "")), List.of(reading.names(), reading.cells("fat")));
    }

    @Test
    void anOldWorkbookIsRead() throws IOException {
        Reading reading = Reading.of(oldWorkbook()).assertValues(0.5, 1.5, 2.5);
        assertEquals(List.of(List.of("Müller"), List.of("2024-02-01")), List.of(reading.names(), reading.cells("day")));
    }

    @Test
    void anEnviLibraryIsReadOnceFromEitherFileOrBoth() throws IOException {
        Path header = Files.writeString(folder.resolve("soils.hdr"), ENVI);
        assertTrue(assertThrows(InputException.class, () -> Reading.of(Input.of(header)))
                .getMessage()
                .contains("soils.sli"));
        Path values = Files.write(folder.resolve("soils.sli"), ENVI_VALUES);
        for (Input input : List.of(
                Input.of(header),
                Input.of(values),
                Input.of(folder),
                Input.of("a.zip", zip("soils.sli", ENVI_VALUES, "soils.hdr", ENVI)))) {
            Reading reading = Reading.of(input)
                    .assertAxis(AxisUnit.MICROMETRE, 1.1, 1.2, 1.3)
                    .assertValues(0.1, 0.2, 0.3, 0.4, Double.NaN, 0.6);
            assertEquals(List.of("sand", "clay"), reading.names());
        }
        Reading.assertRefused("ENVI image", ENVI.replace("bands = 1", "bands = 224"));
    }

    @Property(seed = "19", tries = 300)
    void aDamagedEnviLibraryGivesDataOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> numbers = List.of("0", "-1", "2000000000", "99999999999999999999", "x", "7");
        String header = Pattern.compile("\\d+")
                .matcher(ENVI)
                .replaceAll(
                        number -> random.nextInt(8) > 0 ? number.group() : numbers.get(random.nextInt(numbers.size())));
        try {
            assertTrue(Reading.of(zip("a.hdr", header, "a.sli", Arrays.copyOf(ENVI_VALUES, 1 + random.nextInt(40))))
                            .data()
                            .count()
                    > 0);
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().contains("cannot be read as"), header);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'\u0089HDF\r\n', HDF5",
        "PAR1, Parquet",
        "RDX3\\n, write.csv",
        "%PDF-1.7, PDF",
        "<html><table>, web page",
        "WDF1, Renishaw"
    })
    void aKnownFormatIsNamed(String start, String name) {
        Reading.assertRefused(name, Arrays.copyOf(Layout.latin(start.replace("\\n", "\n")), 200));
    }

    @Test
    void aKnownArchiveIsNamedAndNotUnpacked() throws IOException {
        Reading.assertRefused(".ods", zip("mimetype", "", "content.xml", ""));
        Reading.assertRefused(".xlsb", zip("xl/workbook.bin", ""));
    }
}
