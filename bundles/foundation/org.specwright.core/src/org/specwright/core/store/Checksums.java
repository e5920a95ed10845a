package org.specwright.core.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.specwright.core.data.DataSet;

/** SHA-256 as hexadecimal text. */
public final class Checksums {
    private Checksums() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    public static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(newDigest().digest(bytes));
    }

    /** Identifies a data set by its axis, names, spectra and columns, whatever file they came from. */
    public static String of(DataSet data) {
        MessageDigest digest = newDigest();
        digest.update(Json.write(Documents.of(data), matrix -> {
            StoredArray.forEachBlock(matrix, digest::update);
            return "";
        }));
        return text(digest);
    }
}
