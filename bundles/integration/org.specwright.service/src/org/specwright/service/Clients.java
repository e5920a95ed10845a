package org.specwright.service;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.JsonFile;
import org.specwright.core.store.WholeFile;

/**
 * The programs that may use a secured service. Their passwords are made here, and are too long to guess, so a plain
 * hash keeps them safe and costs a request no time. The file is read at each call, so a removal holds at once.
 */
public record Clients(Path keys) {
    private static final Format FORMAT = new Format("specwright-clients", 1, "list of clients");
    private static final int PASSWORD_BYTES = 16;

    public List<String> names() {
        return List.copyOf(hashes().keySet());
    }

    /** Returns the new password, which cannot be had again. An earlier one of that name ends. */
    public String add(String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
            throw new InputException(
                    "A client's name has up to 64 letters, digits, points and hyphens, such as line-1. \"" + name
                            + "\" does not fit.");
        }
        byte[] random = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(random);
        String password = HexFormat.of().formatHex(random);
        Map<String, String> hashes = hashes();
        hashes.put(name, hash(password));
        write(hashes);
        return password;
    }

    public void remove(String name) {
        Map<String, String> hashes = hashes();
        if (!hashes.keySet().remove(name)) {
            throw new InputException("There is no client \"" + name + "\".");
        }
        write(hashes);
    }

    /** Nobody is admitted while the file cannot be read. */
    public boolean admits(String name, String password) {
        try {
            return MessageDigest.isEqual(
                    hashes().getOrDefault(name, "").getBytes(StandardCharsets.UTF_8),
                    hash(password).getBytes(StandardCharsets.UTF_8));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private Path file() {
        return keys.resolve("clients.json");
    }

    private Map<String, String> hashes() {
        Map<String, String> hashes = new TreeMap<>();
        if (Files.exists(file())) {
            JsonFile.read(
                            FORMAT,
                            file(),
                            stored -> stored.children("clients").stream()
                                    .map(each -> Map.entry(each.text("name"), each.text("sha256")))
                                    .toList())
                    .forEach(each -> hashes.put(each.getKey(), each.getValue()));
        }
        return hashes;
    }

    private void write(Map<String, String> hashes) {
        try {
            Files.createDirectories(keys);
        } catch (IOException e) {
            throw new InputException("Cannot make the folder " + keys + ": " + WholeFile.reason(e) + ".", e);
        }
        JsonFile.write(
                FORMAT.newDocument()
                        .putChildren(
                                "clients",
                                hashes.entrySet().stream()
                                        .map(each -> new Document()
                                                .put("name", each.getKey())
                                                .put("sha256", each.getValue()))
                                        .toList()),
                file());
    }

    private static String hash(String password) {
        return Checksums.of(password.getBytes(StandardCharsets.UTF_8));
    }
}
