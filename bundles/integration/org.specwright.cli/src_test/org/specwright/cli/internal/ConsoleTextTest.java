package org.specwright.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ConsoleTextTest {
    @Test
    void aConsoleGetsItsOwnCodePageAndOtherSignsSpeltOut() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = new ConsoleText(bytes, Charset.forName("IBM437"))) {
            console.write("T² März −1 cm⁻¹…");
        }
        // In code page 437, ² is 0xFD and ä is 0x84.
        assertEquals("T\u00FD M\u0084rz -1 cm-1...", bytes.toString(StandardCharsets.ISO_8859_1));
    }
}
