package org.specwright.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** The pages of the manual, which the build copies into this bundle. An address is a page's file, perhaps with #heading. */
public final class Manual {
    private Manual() {}

    /** In the order of the contents. */
    public static List<String> pages() {
        return text("contents.txt").lines().toList();
    }

    /** The address for an editor, a view or a dialog. */
    public static Map<String, String> topics() {
        Properties read = new Properties();
        try {
            read.load(new StringReader(text("topics.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> topics = new HashMap<>();
        read.forEach((screen, address) -> topics.put(String.valueOf(screen), String.valueOf(address)));
        return topics;
    }

    public static PageText page(String file) {
        return PageText.of(source(file));
    }

    static String title(String file) {
        return source(file).lines().findFirst().orElse(file).replaceFirst("^# ", "");
    }

    /** The pages that have all the words, in any letter case. */
    static List<String> search(String words) {
        List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        return pages().stream()
                .filter(file -> wanted.stream().allMatch(source(file).toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    static byte[] picture(String file) {
        return bytes("/manual/" + file);
    }

    private static String source(String file) {
        return text("/manual/" + file);
    }

    private static String text(String resource) {
        return new String(bytes(resource), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String resource) {
        try (InputStream in = Manual.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("The manual lacks " + resource);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
