package org.specwright.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.core.fixtures.Refusal.assertMentions;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

class ArchiveTest {
    private static final Format FORMAT = new Format("example", 2, "data set");
    private static final DataSet DATA = new DataSet(
            new Spectra(
                    Axis.of(AxisUnit.WAVENUMBER, 4000, 4003.857, 4007.7),
                    Signal.ABSORBANCE,
                    List.of("007", "Müller \"µ\"\n"),
                    Matrix.wrap(2, 3, new double[] {0.1 + 0.2, Double.NaN, -0.0, Double.MIN_VALUE, 1e300, -7})),
            List.of(new Column("$array", List.of("<0.1", ""))));

    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) throws IOException {
        file = Files.write(folder.resolve("saved.zip"), bytes(FORMAT, Documents.of(DATA)));
    }

    private static byte[] bytes(Format format, Document content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Archive.write(format, content, out);
        return out.toByteArray();
    }

    private DataSet read() {
        return Archive.read(FORMAT, file, Documents::dataSet);
    }

    private void edit(String entry, String from, String to) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String text = Files.readString(zip.getPath(entry), StandardCharsets.ISO_8859_1);
            assertTrue(text.contains(from), text);
            Files.writeString(zip.getPath(entry), text.replace(from, to), StandardCharsets.ISO_8859_1);
        }
    }

    @Test
    void aDataSetReadsBackBitForBitAndSavesToTheSameBytes() throws IOException {
        assertEquals(DATA, read());
        assertArrayEquals(Files.readAllBytes(file), bytes(FORMAT, Documents.of(read())));
    }

    @Test
    void aMatrixOfManyBlocksReadsBack() throws IOException {
        Matrix large = Matrix.generate(101, 499, (i, j) -> i - j / 7.0);
        Files.write(file, bytes(FORMAT, new Document().put("large", large)));
        assertEquals(large, Archive.read(FORMAT, file, stored -> stored.matrix("large")));
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertRefused(this::read, "saved.zip", "cut short");
        }
    }

    @Test
    void noChangedByteGivesOtherData() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int place = 0; place < whole.length; place++) {
            byte[] changed = whole.clone();
            changed[place] ^= (byte) (1 << place % 8);
            Files.write(file, changed);
            try {
                assertEquals(DATA, read(), "byte " + place);
            } catch (InputException refusal) {
                assertMentions(refusal, "saved.zip");
            }
        }
    }

    @Test
    void editedTextIsRefused() throws IOException {
        edit("content.json", "007", "008");
        assertRefused(this::read, "content.json does not match its checksum");
    }

    @Test
    void anEditedNumberIsRefused() throws IOException {
        edit("arrays/1.f64", "333", "334");
        assertRefused(this::read, "arrays/1.f64 does not match its checksum");
    }

    @Test
    void aHugeClaimedShapeIsRefusedWithoutClaimingMemory() throws IOException {
        edit("manifest.json", "\"rows\": 2", "\"rows\": 700000000");
        assertRefused(this::read, "arrays/1.f64 is cut short");
    }

    @Test
    void anOlderVersionIsReadAndANewerOneRefused() throws IOException {
        edit("manifest.json", "\"version\": 2", "\"version\": 1");
        assertEquals(DATA, read());
        edit("manifest.json", "\"version\": 1", "\"version\": 3");
        assertRefused(this::read, "saved.zip", "version 3", "Update Specwright");
    }

    @Test
    void anotherKindOfFileIsRefused() throws IOException {
        Files.write(file, bytes(new Format("other", 1, "model"), Documents.of(DATA)));
        assertRefused(this::read, "not a Specwright data set");
    }

    @Test
    void aMissingFileAndAFolderAreNamed() throws IOException {
        Files.delete(file);
        assertRefused(this::read, "saved.zip", "no such file");
        Files.createDirectory(file);
        assertRefused(this::read, "saved.zip is a folder");
    }
}
