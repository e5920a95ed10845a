package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.cli.internal.Main;
import org.specwright.core.text.Numbers;

/** The command line, as the second opinion on what the window shows. */
final class CommandLine {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\\\'|[^\\s'])+");

    private CommandLine() {}

    /** What a successful command prints. */
    static String run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertEquals(0, code, err::toString);
        return out.toString();
    }

    /** A number of a command's JSON, rounded as the window shows it. */
    static String figure(String json, String key) {
        Matcher value = Pattern.compile('"' + key + "\"\\s*:\\s*([-0-9.eE]+)").matcher(json);
        assertTrue(value.find(), json);
        return Numbers.figure(Double.parseDouble(value.group(1)));
    }

    /** The words of a line as a POSIX shell takes them. */
    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("'([^']*)'|\\\\(')", "$1$2"))
                .toList();
    }
}
