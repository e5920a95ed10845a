package org.specwright.cli.syntax;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;

/** Turns arguments into a line that can be pasted into a terminal, in which nothing in a name is ever run or expanded. */
public final class ShellLine {
    public static final boolean ON_WINDOWS = File.separatorChar == '\\';

    /** As the last argument, it says that {22} in the others stands for the character U+0022, and so on. */
    private static final String CODED = "--coded";

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:+-]+");
    private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[A-Za-z0-9_./:+\\\\-]+");

    /** What no quoting carries safely through cmd.exe, PowerShell and the way in which Java 17 gets its arguments. */
    private static final Pattern UNSAFE_ON_WINDOWS = Pattern.compile("[\"%!$`]|[^ -~\\xA1-\\xFF]|\\\\\\z|\\A'");

    private static final Pattern CODE = Pattern.compile("\\{(\\p{XDigit}{1,5})}");

    private ShellLine() {}

    /** For the usual shell of this computer. */
    public static String line(List<String> arguments) {
        return ON_WINDOWS ? forWindows(arguments) : joined(arguments.stream().map(ShellLine::quoted));
    }

    public static String forWindows(List<String> arguments) {
        boolean coded = arguments.stream()
                .anyMatch(word -> UNSAFE_ON_WINDOWS.matcher(word).find());
        Pattern toCode = Pattern.compile("\\{|" + UNSAFE_ON_WINDOWS);
        return joined(arguments.stream()
                        .map(word -> coded
                                ? toCode.matcher(word)
                                        .replaceAll(sign -> "{"
                                                + Integer.toHexString(
                                                        sign.group().codePointAt(0)) + "}")
                                : word)
                        .map(ShellLine::inDoubleQuotes))
                + (coded ? " " + CODED : "");
    }

    /** The arguments that were meant, from those that a shell has handed over. */
    public static String[] received(String[] arguments) {
        if (arguments.length > 0 && arguments[arguments.length - 1].equals(CODED)) {
            return Stream.of(arguments)
                    .limit(arguments.length - 1)
                    .map(word -> CODE.matcher(word)
                            .replaceAll(code ->
                                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))))
                    .toArray(String[]::new);
        }
        if (ON_WINDOWS
                && Stream.of(arguments).anyMatch(word -> word.startsWith("'"))
                && Stream.of(arguments).anyMatch(word -> word.endsWith("'"))) {
            throw new InputException(
                    "The Command Prompt of Windows does not know single quotes. Use double quotes in their place.");
        }
        return arguments;
    }

    static String quoted(String word) {
        return ON_WINDOWS
                ? inDoubleQuotes(word)
                : PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static String inDoubleQuotes(String word) {
        return PLAIN_ON_WINDOWS.matcher(word).matches() ? word : '"' + word + '"';
    }

    private static String joined(Stream<String> words) {
        return words.collect(Collectors.joining(" ", "specwright ", ""));
    }
}
