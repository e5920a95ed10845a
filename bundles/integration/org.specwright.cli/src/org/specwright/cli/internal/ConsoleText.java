package org.specwright.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.cli.syntax.ShellLine;

/** Output is UTF-8, except in a console of Windows, which shows only its own code page. There, other signs are spelt out. */
final class ConsoleText extends Writer {
    private static final Map<Character, String> SPELT = Map.ofEntries(
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('×', "x"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('±', "+/-"),
            Map.entry('→', "->"),
            Map.entry('√', "sqrt"),
            Map.entry('α', "alpha"),
            Map.entry('γ', "gamma"),
            Map.entry('λ', "lambda"),
            Map.entry('ν', "nu"),
            Map.entry('σ', "sigma"),
            Map.entry('μ', "u"));

    private final Writer out;
    private final CharsetEncoder page;

    ConsoleText(OutputStream console, Charset page) {
        out = new OutputStreamWriter(console, page);
        this.page = page.newEncoder();
    }

    /** @param stream stdout or stderr */
    static Writer on(OutputStream out, String stream) {
        // Java 17 sets the first property only for a console. Later releases set the second for a file too.
        String page = System.getProperty(
                "sun." + stream + ".encoding", isTerminal() ? System.getProperty(stream + ".encoding", "") : "");
        return ShellLine.ON_WINDOWS && !page.isEmpty() && Charset.isSupported(page)
                ? new ConsoleText(out, Charset.forName(page))
                : new OutputStreamWriter(out, StandardCharsets.UTF_8);
    }

    @Override
    @NonNullByDefault({})
    public void write(char[] text, int from, int count) throws IOException {
        for (int i = from; i < from + count; i++) {
            out.write(
                    page.canEncode(text[i]) || Character.isSurrogate(text[i])
                            ? String.valueOf(text[i])
                            : spelt(text[i]));
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** Java 22 to 24 have a console even where the output goes to a file. */
    private static boolean isTerminal() {
        java.io.Console console = ShellLine.ON_WINDOWS ? System.console() : null;
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    private static String spelt(char sign) {
        return Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .chars()
                .mapToObj(part -> SPELT.getOrDefault((char) part, Character.toString(part)))
                .collect(Collectors.joining());
    }
}
