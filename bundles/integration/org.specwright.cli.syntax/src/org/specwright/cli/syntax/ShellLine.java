package org.specwright.cli.syntax;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns arguments into a line that can be pasted into a terminal. */
public final class ShellLine {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:+-]+");

    private ShellLine() {}

    /** Quotes for a POSIX shell, so that nothing in a name is ever run or expanded. */
    public static String line(List<String> arguments) {
        return arguments.stream().map(ShellLine::quoted).collect(Collectors.joining(" ", "specwright ", ""));
    }

    static String quoted(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
