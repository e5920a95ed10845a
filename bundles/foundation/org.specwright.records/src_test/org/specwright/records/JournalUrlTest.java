package org.specwright.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import org.junit.jupiter.api.Test;

class JournalUrlTest {
    @Test
    void aServerBecomesPartOfThePath() {
        assertEquals(
                "jdbc:sqlite:file:////server/lab%201/journal.sqlite",
                Journal.urlOf(URI.create("file://server/lab%201/journal.sqlite")));
        assertEquals(
                "jdbc:sqlite:file:///C:/lab/journal.sqlite",
                Journal.urlOf(URI.create("file:///C:/lab/journal.sqlite")));
    }
}
