package org.specwright.core.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RenamingTest {
    private int tries;

    @Test
    void aFileThatIsHeldForAMomentIsWaitedFor() throws IOException {
        assertEquals(
                Path.of("a"),
                Renaming.patiently(
                        () -> {
                            if (++tries < 4) {
                                throw new AccessDeniedException("a");
                            }
                            return Path.of("a");
                        },
                        0));
    }

    @Test
    void oneThatStaysHeldNamesTheCauseAndOtherFaultsAreNotTriedAgain() {
        assertTrue(assertThrows(
                        IOException.class,
                        () -> Renaming.patiently(
                                () -> {
                                    throw new FileSystemException("a");
                                },
                                0))
                .getMessage()
                .contains("Excel"));
        assertThrows(
                NoSuchFileException.class,
                () -> Renaming.patiently(
                        () -> {
                            throw new NoSuchFileException("a" + tries++);
                        },
                        0));
        assertEquals(1, tries);
    }
}
