package org.specwright.io.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.io.bounds.Bounds;

/** The files in a zip archive, whose checksums and unpacked size are known to be in order. */
public final class ZipArchive {
    /** Real tables unpack to less than 100 times their size, even when every cell is the same. */
    private static final int GREATEST_RATIO = 200;

    private static final long ALWAYS_UNPACKED = 1 << 26;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    /** It lies in memory, so there is nothing to close. */
    private ZipArchive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setCharset(StandardCharsets.ISO_8859_1)
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && entries.put(nameOf(entry), entry) != null) {
                throw new InputException("The archive holds \"" + nameOf(entry) + "\" twice. Pack the files again.");
            }
        }
        Bounds.within(entries.size(), Limits.FILES, "files");
    }

    public static boolean isOne(Source source) {
        return new String(source.head(), 0, Math.min(4, source.head().length), StandardCharsets.ISO_8859_1)
                .matches("PK(\3\4|\5\6)");
    }

    /** For recognising a format. None if the file is no sound archive. */
    public static List<String> namesIn(Source source) {
        try {
            return isOne(source) ? new ZipArchive(source.bytes()).names() : List.of();
        } catch (IOException | InputException | IllegalArgumentException damaged) {
            return List.of();
        }
    }

    public static ZipArchive of(Source source) throws IOException {
        byte[] bytes = source.bytes();
        try {
            ZipArchive archive = new ZipArchive(bytes);
            archive.requireSound(
                    Math.min(Limits.UNPACKED_BYTES, Math.max(ALWAYS_UNPACKED, (long) GREATEST_RATIO * bytes.length)));
            return archive;
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "The file is cut short or corrupt, so it cannot be unpacked. Copy or export it again.", e);
        }
    }

    /** Paths with forward slashes, in the order of the archive. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    public long size(String name) {
        return entry(name).getSize();
    }

    public InputStream open(String name) throws IOException {
        return zip.getInputStream(entry(name));
    }

    public byte[] bytes(String name) throws IOException {
        try (InputStream in = open(name)) {
            return in.readNBytes((int) Bounds.within(size(name), Limits.BYTES, "bytes"));
        }
    }

    private ZipArchiveEntry entry(String name) {
        return Optional.ofNullable(entries.get(name))
                .orElseThrow(() -> new InputException(
                        "The file lacks its part \"" + name + "\", so it is corrupt. Copy or export it again."));
    }

    /** Unpacks every file once, since the library checks neither how large they are nor their checksums. */
    private void requireSound(long allowed) throws IOException {
        long unpacked = 0;
        for (ZipArchiveEntry entry : entries.values()) {
            if (entry.getGeneralPurposeBit().usesEncryption() || !zip.canReadEntryData(entry)) {
                throw new InputException(
                        "The archive has a password, or is packed in a way that Specwright does not know. Unpack it, and import the folder.");
            }
            CRC32 checksum = new CRC32();
            try (InputStream in =
                    new CheckedInputStream(Limits.unpacked(zip.getInputStream(entry), unpacked, allowed), checksum)) {
                long size = in.transferTo(OutputStream.nullOutputStream());
                if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
                    throw new IOException("Wrong size or checksum of " + entry.getName());
                }
                unpacked += size;
            }
        }
    }

    /** Of names that are not marked as Unicode, macOS writes UTF-8 and Windows the code page of DOS. */
    private static String nameOf(ZipArchiveEntry entry) {
        String name = entry.getName();
        if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
            String utf8 = new String(entry.getRawName(), StandardCharsets.UTF_8);
            name = utf8.contains("\uFFFD") ? new String(entry.getRawName(), Charset.forName("IBM850")) : utf8;
        }
        return name.replace('\\', '/');
    }
}
