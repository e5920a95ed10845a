package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.tests.Cli;

/** What can be checked of Windows anywhere. releng/verify-windows does the rest under Wine. */
class ForWindowsTest {
    @Test
    void aLineForWindowsHasDoubleQuotesAndCodesOnlyWhatNoQuotesCarry() {
        assertEquals(
                "specwright predict C:\\lab\\a.swmodel \"my files\\März.csv\" --steps \"savgol(window=7) | snv\"",
                ShellLine.forWindows(List.of(
                        "predict", "C:\\lab\\a.swmodel", "my files\\März.csv", "--steps", "savgol(window=7) | snv")));
        assertEquals(
                "specwright \"a{22} & calc {25}PATH{25} {7b}41}\" \"{3b1}{5c}\" --coded",
                ShellLine.forWindows(List.of("a\" & calc %PATH% {41}", "α\\")));
        assertEquals(List.of("a\" & calc %PATH% {41}", "α\\"), List.of(ShellLine.received(new String[] {
            "a{22} & calc {25}PATH{25} {7b}41}", "{3b1}{5c}", "--coded"
        })));
    }

    @Test
    void aByteOrderMarkIsWrittenOnlyWhenAskedFor(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("in.csv"), "sample,1100,1102\nMärz,1,2\n");
        Cli.done("convert", table, "-o", folder.resolve("plain.csv"));
        Cli.done("convert", table, "-o", folder.resolve("excel.csv"), "--bom");
        assertTrue(Files.readString(folder.resolve("plain.csv")).startsWith("sample,"));
        assertEquals(
                "\uFEFF" + Files.readString(folder.resolve("plain.csv")),
                Files.readString(folder.resolve("excel.csv")));
        Cli.run("convert", table, "-o", folder.resolve("book.xlsx"), "--bom").assertRefused("CSV");
    }

    @Test
    void anImpossibleFileNameIsRefusedWithoutNamesOfClasses() {
        Cli run = Cli.run("inspect", "a\0b");
        run.assertRefused("cannot be the name of a file");
        assertFalse(run.err().contains("java."), run.err());
    }
}
