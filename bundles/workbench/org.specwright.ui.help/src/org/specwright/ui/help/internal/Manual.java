package org.specwright.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages of the manual, which the build copies into this bundle. An address is a page's file, perhaps with #heading. */
public final class Manual {
    /** Pages link to each other from their own folders, and addresses start at the manual's. */
    private static final Pattern LINK = Pattern.compile("(?<=]\\()[\\w.][\\w./#-]*(?=\\))");

    private static final Map<String, String> PARTS = Map.of("reference", "Reference: ", "developers", "Developers: ");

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
        return PageText.of(LINK.matcher(source(file))
                .replaceAll(link -> Matcher.quoteReplacement(
                        URI.create(file).resolve(link.group()).toString())));
    }

    static String title(String file) {
        return PARTS.getOrDefault(file.split("/")[0], "")
                + source(file).lines().findFirst().orElse(file).replaceFirst("^# ", "");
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
