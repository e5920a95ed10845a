package org.specwright.core.store;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.specwright.core.InputException;
import org.specwright.linalg.Matrix;

/**
 * A document in a zip file: {@code manifest.json} with the format, its version and checksums, {@code content.json},
 * and each matrix as an entry of its own. The same document always gives the same bytes.
 */
public final class Archive {
    private static final String MANIFEST = "manifest.json";
    private static final String CONTENT = "content.json";
    private static final int LARGEST_JSON = 1 << 29;
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** The entries of a zip, by name. */
    @FunctionalInterface
    private interface Entries {
        Optional<InputStream> open(String name) throws IOException;
    }

    private Archive() {}

    public static void write(Format format, Document content, OutputStream out) throws IOException {
        Map<StoredArray, Matrix> arrays = new LinkedHashMap<>();
        Map<List<Object>, StoredArray> byContent = new HashMap<>();
        byte[] json = Json.write(content, matrix -> {
            StoredArray own = StoredArray.describe("arrays/" + arrays.size() + ".f64", matrix);
            // The members of a blend have much in common, which is written once.
            StoredArray array =
                    byContent.computeIfAbsent(List.of(own.checksum(), own.rows(), own.columns()), unused -> own);
            arrays.put(array, matrix);
            return array.name();
        });
        Document manifest = format.newDocument()
                .put("contentSha256", Checksums.of(json))
                .putChildren(
                        "arrays",
                        arrays.keySet().stream().map(StoredArray::entry).toList());
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            start(zip, MANIFEST);
            zip.write(manifest.toJson().getBytes(StandardCharsets.UTF_8));
            start(zip, CONTENT);
            zip.write(json);
            // Measured numbers barely shrink, and deflating them is what would make saving slow.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<StoredArray, Matrix> array : arrays.entrySet()) {
                start(zip, array.getKey().name());
                StoredArray.forEachBlock(array.getValue(), block -> write(zip, block));
            }
        }
    }

    /** Reads and verifies a file, and turns its content into an object. Every error names the file. */
    public static <T> T read(Format format, Path file, Function<Document, T> decoder) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a " + format.noun() + ".");
        }
        try {
            return decode(format, file, decoder);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + WholeFile.reason(e) + ".", e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** Reads a stream, by way of a temporary file because a zip is read from its end. Errors name no file. */
    public static <T> T read(Format format, InputStream in, Function<Document, T> decoder) throws IOException {
        Path copy = Files.createTempFile("specwright", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return decode(format, copy, decoder);
        } finally {
            Files.delete(copy);
        }
    }

    /** Reads the content of a file without touching the disk. Errors name no file. */
    public static <T> T read(Format format, byte[] file, Function<Document, T> decoder) {
        try {
            Map<String, byte[]> entries = unzip(file);
            return decoder.apply(content(
                    format, name -> Optional.ofNullable(entries.get(name)).map(ByteArrayInputStream::new)));
        } catch (IOException | IllegalArgumentException e) {
            throw notWhole(format, e);
        }
    }

    /** Whether a file says that it is of a format. Nothing is verified. */
    public static boolean holds(Format format, Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return Document.parse(json(entriesOf(zip), MANIFEST)).text("format").equals(format.id());
        } catch (IOException | InputException | IllegalArgumentException somethingElse) {
            return false;
        }
    }

    private static <T> T decode(Format format, Path file, Function<Document, T> decoder) throws IOException {
        try (ZipFile zip = open(format, file)) {
            return decoder.apply(content(format, entriesOf(zip)));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw notWhole(format, e);
        }
    }

    private static InputException notWhole(Format format, Exception cause) {
        return notWhole(format, " (" + cause.getMessage() + ")", cause);
    }

    private static InputException notWhole(Format format, String detail, Exception cause) {
        return new InputException(
                "This is not a whole Specwright " + format.noun()
                        + ": it is cut short, altered, or another kind of file" + detail + ".",
                cause);
    }

    private static Entries entriesOf(ZipFile zip) {
        return name -> {
            ZipEntry entry = zip.getEntry(name);
            return entry == null ? Optional.empty() : Optional.of(zip.getInputStream(entry));
        };
    }

    /** Arrays are stored as they are, so a sound file unpacks to little more than its size and its JSON. */
    private static Map<String, byte[]> unzip(byte[] file) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        long room = LARGEST_JSON + (long) file.length;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes((int) Math.min(room, Integer.MAX_VALUE));
                room -= content.length;
                if (room == 0) {
                    throw new ZipException("it unpacks to more than any sound file does");
                }
                entries.put(entry.getName(), content);
            }
        }
        return entries;
    }

    /** What Java says of a file that is no zip at all means nothing to a user. */
    private static ZipFile open(Format format, Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | EOFException e) {
            throw notWhole(format, "", e);
        }
    }

    private static Document content(Format format, Entries zip) throws IOException {
        Document manifest = Document.parse(json(zip, MANIFEST));
        format.check(manifest);
        byte[] json = json(zip, CONTENT);
        if (!Checksums.of(json).equals(manifest.text("contentSha256"))) {
            throw new ZipException(CONTENT + " does not match its checksum");
        }
        Map<String, Matrix> arrays = new HashMap<>();
        for (Document entry : manifest.children("arrays")) {
            StoredArray array = StoredArray.of(entry);
            try (InputStream in = open(zip, array.name())) {
                arrays.put(array.name(), array.read(in));
            }
        }
        return Json.read(json, name -> {
            if (!arrays.containsKey(name)) {
                throw new IllegalArgumentException(name + " is missing");
            }
            return arrays.get(name);
        });
    }

    private static byte[] json(Entries zip, String name) throws IOException {
        try (InputStream in = open(zip, name)) {
            return in.readNBytes(LARGEST_JSON);
        }
    }

    private static InputStream open(Entries zip, String name) throws IOException {
        return zip.open(name).orElseThrow(() -> new ZipException(name + " is missing"));
    }

    private static void start(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
    }

    private static void write(OutputStream out, byte[] block) {
        try {
            out.write(block);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
