package org.specwright.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.store.Reserved;
import org.specwright.core.store.WholeFile;

/** The SHA-256 of one of the project's files before and after a change. It is empty where there is no such file. */
record FileSeal(String name, String before, String after) {
    static FileSeal of(Document stored) {
        return new FileSeal(stored.text("name"), stored.text("before"), stored.text("after"));
    }

    static String hash(Path file) {
        MessageDigest digest = Checksums.newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
            return Checksums.text(digest);
        } catch (NoSuchFileException none) {
            return "";
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    /** The names of the records that lie in a project's folder. */
    static List<String> namesIn(Path folder) {
        List<String> names = new ArrayList<>();
        try {
            for (String name : Listing.of(folder, Reserved.DEPTH).keySet()) {
                if (Reserved.isRecord(folder, name)) {
                    names.add(name);
                }
            }
        } catch (IOException e) {
            throw new InputException("Cannot read " + folder + ": " + WholeFile.reason(e) + ".", e);
        }
        return names;
    }

    Document document() {
        return new Document().put("name", name).put("before", before).put("after", after);
    }
}
