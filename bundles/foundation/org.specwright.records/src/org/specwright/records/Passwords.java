package org.specwright.records;

import java.nio.CharBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.specwright.core.InputException;

/** PBKDF2 with HMAC-SHA-256 and a salt for each password. */
final class Passwords {
    /** OWASP's figure of 2023. Each stored hash names its own, so it can be raised. */
    private static final int ROUNDS = 600_000;

    private static final int SHORTEST = 8;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final String SCHEME = "pbkdf2-sha256";

    /** It fits no password, but takes as long to try as any, so that the time does not tell which names exist. */
    static final String NONE = SCHEME + "$" + ROUNDS + "$00$00";

    private Passwords() {}

    static String hash(char[] password, String name) {
        if (Character.codePointCount(password, 0, password.length) < SHORTEST
                || name.equalsIgnoreCase(String.valueOf(password))) {
            throw new InputException(
                    "A password needs at least " + SHORTEST + " characters, and cannot be the account's name.");
        }
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        return String.join(
                "$",
                SCHEME,
                String.valueOf(ROUNDS),
                HexFormat.of().formatHex(salt),
                HexFormat.of().formatHex(derive(password, salt, ROUNDS)));
    }

    static boolean fits(char[] password, String stored) {
        if (!stored.matches(SCHEME + "\\$[1-9]\\d{0,7}(\\$([0-9a-f]{2})+){2}")) {
            return false;
        }
        String[] parts = stored.split("\\$");
        return MessageDigest.isEqual(
                HexFormat.of().parseHex(parts[3]),
                derive(password, HexFormat.of().parseHex(parts[2]), Integer.parseInt(parts[1])));
    }

    private static byte[] derive(char[] password, byte[] salt, int rounds) {
        // Keyboards spell an accented letter in different ways.
        PBEKeySpec key = new PBEKeySpec(
                Normalizer.normalize(CharBuffer.wrap(password), Normalizer.Form.NFKC)
                        .toCharArray(),
                salt,
                rounds,
                HASH_BITS);
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(key)
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no PBKDF2", e);
        } finally {
            key.clearPassword();
        }
    }
}
