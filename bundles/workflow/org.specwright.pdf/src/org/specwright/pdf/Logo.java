package org.specwright.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;

/** A picture for the head of a page. */
public final class Logo {
    private static final int MOST_BYTES = 2 << 20;
    private static final int MOST_PIXELS = 4000;

    private Logo() {}

    /** The file in Base64, if it is a whole PNG or JPEG picture of a moderate size. */
    public static String read(Path file) {
        String advice = " Save the logo as PNG or JPEG, with up to " + MOST_PIXELS + " pixels a side and 2 MB.";
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES || !isSound(bytes)) {
                throw new InputException(file
                        + (bytes.length > MOST_BYTES ? " is too large." : " is no picture that a certificate can show.")
                        + advice);
            }
            return Base64.getEncoder().encodeToString(bytes);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + WholeFile.reason(e) + "." + advice, e);
        }
    }

    /** The address by which a page holds what {@link #read} gave. */
    public static String address(String logo) {
        return "data:image/" + (logo.startsWith("/9j/") ? "jpeg" : "png") + ";base64,"
                + logo.replaceAll("[^A-Za-z0-9+/=]", "");
    }

    private static boolean isSound(byte[] bytes) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return false;
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            return List.of("png", "jpeg").contains(reader.getFormatName().toLowerCase(Locale.ROOT))
                    && Math.max(reader.getWidth(0), reader.getHeight(0)) <= MOST_PIXELS
                    && reader.read(0) != null;
        }
    }
}
