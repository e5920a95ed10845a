package org.specwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.io.bounds.Bounds;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.ZipArchive;

/** Finds the files that an input stands for. */
final class Folders {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern NOT_THE_USERS = Pattern.compile("(?i)\\..*|~\\$.*|__MACOSX|thumbs\\.db|desktop\\.ini");

    private Folders() {}

    static boolean isFolder(Input input) {
        return input instanceof Input.OnDisk file && Files.isDirectory(file.path());
    }

    /** The input itself, or the visible files in and below a folder, with "scan2" before "scan10". */
    static List<Input> filesOf(Input input) {
        if (!(input instanceof Input.OnDisk file) || Files.isRegularFile(file.path())) {
            return List.of(input);
        }
        try {
            return isFolder(input) ? below(file.path()) : List.of(drained(input));
        } catch (IOException e) {
            throw OpenInput.unreadable(input.place(), e);
        }
    }

    /** The visible files in an archive, in the order of a folder's. */
    static List<Input> filesOf(Input file, Source open) {
        try {
            ZipArchive archive = ZipArchive.of(open);
            return archive.names().stream()
                    .filter(path -> Arrays.stream(path.split("/"))
                            .allMatch(name -> name.equals(".")
                                    || !NOT_THE_USERS.matcher(name).matches()))
                    .sorted(Comparator.comparing(Folders::sortKey))
                    .<Input>map(path -> new Input.Packed(file.place(), archive, path))
                    .toList();
        } catch (InputException e) {
            throw e.in(file.place());
        } catch (IOException e) {
            throw OpenInput.unreadable(file.place(), e);
        }
    }

    /** A pipe can be read only once. */
    private static Input drained(Input pipe) throws IOException {
        try (InputStream in = pipe.open()) {
            byte[] bytes = in.readNBytes((int) Limits.BYTES + 1);
            Bounds.within(bytes.length, Limits.BYTES, "bytes");
            return Input.of(pipe.name(), bytes);
        }
    }

    private static List<Input> below(Path folder) throws IOException {
        SortedMap<String, Input> files = new TreeMap<>();
        collect(folder, files);
        return List.copyOf(files.values());
    }

    private static void collect(Path folder, Map<String, Input> files) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                if (NOT_THE_USERS.matcher(entry.getFileName().toString()).matches()) {
                    continue;
                }
                if (Files.isRegularFile(entry)) {
                    files.put(sortKey(entry.toString()), Input.of(entry));
                    Bounds.within(files.size(), Limits.FILES, "files");
                } else if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
                    collect(entry, files);
                }
            }
        }
    }

    private static String sortKey(String file) {
        String padded = DIGITS.matcher(file.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
        return padded + '\0' + file;
    }
}
