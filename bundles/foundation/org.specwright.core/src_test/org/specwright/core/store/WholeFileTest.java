package org.specwright.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    private static final WholeFile.Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("model"), "old");
    }

    private void assertOnlyFileHolds(String text) throws IOException {
        assertEquals(text, Files.readString(file));
        assertArrayEquals(new String[] {"model"}, folder.toFile().list());
    }

    @Test
    void theOldContentStaysUntilTheCommit() throws IOException {
        try (WholeFile prepared = WholeFile.prepare(file, NEW)) {
            assertEquals("old", Files.readString(file));
            prepared.commit();
        }
        assertOnlyFileHolds("new");
    }

    @Test
    void whatIsNotCommittedLeavesNoTrace() throws IOException {
        WholeFile.prepare(file, NEW).close();
        assertOnlyFileHolds("old");
    }

    @Test
    void aFullDiskLeavesTheOldFile() throws IOException {
        assertRefused(
                () -> WholeFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }),
                file.toString(),
                "No space left",
                "Nothing was changed");
        assertOnlyFileHolds("old");
    }

    @Test
    void aWriterThatCrashesLeavesTheOldFile() throws IOException {
        assertThrows(
                IllegalStateException.class,
                () -> WholeFile.write(file, out -> {
                    throw new IllegalStateException();
                }));
        assertOnlyFileHolds("old");
    }

    @Test
    void aWriterMayCloseItsStream() throws IOException {
        WholeFile.write(file, out -> {
            NEW.writeTo(out);
            out.close();
        });
        assertOnlyFileHolds("new");
    }

    @Test
    void aMissingFolderAndAFolderAsTargetAreRefused() {
        assertRefused(() -> WholeFile.write(folder.resolve("absent/model"), NEW), "absent", "no such file or folder");
        assertRefused(() -> WholeFile.write(folder, NEW), "it is a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFilePrivate() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("current"), file);
        WholeFile.write(link, NEW);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
