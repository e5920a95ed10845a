package org.specwright.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;

class DataFilesTest {

    @Test
    void theReaderIsChosenByContentAndNotByName() {
        assertArrayEquals(
                new double[] {7, 8},
                read(new byte[] {'C', 2, 7, 8}).spectra().values().row(0));
    }

    @Test
    void aReaderThatStumblesOverACutFileGivesAnErrorThatNamesFileAndReader() {
        String message = assertThrows(InputException.class, () -> read(new byte[] {'C', 9, 7}))
                .getMessage();
        assertTrue(message.startsWith("scan.csv: The file cannot be read as Careless format"), message);
        assertTrue(message.contains("the plug-in org.example.steps"), message);
    }

    private static DataSet read(byte[] bytes) {
        return DataFiles.read(Input.of("scan.csv", bytes), ImportOptions.NONE, Notes.NONE);
    }
}
