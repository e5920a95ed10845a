package org.specwright.plot.draw;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes pixels as PNG. ImageIO would start AWT, which hangs beside SWT on macOS and is missing on bare servers. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    /** Eight bits a channel; red, green, blue and alpha; the standard compression and filters; not interlaced. */
    private static final byte[] LAYOUT = {8, 6, 0, 0, 0};

    private static final byte UNFILTERED = 0;

    private Png() {}

    static byte[] of(Raster raster) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(file)) {
            out.writeLong(SIGNATURE);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(raster.width())
                            .putInt(raster.height())
                            .put(LAYOUT)
                            .array());
            chunk(out, "IDAT", compressedRows(raster));
            chunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static byte[] compressedRows(Raster raster) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(rows)) {
            for (int y = 0; y < raster.height(); y++) {
                ByteBuffer row = ByteBuffer.allocate(1 + 4 * raster.width()).put(UNFILTERED);
                for (int x = 0; x < raster.width(); x++) {
                    row.putInt(Integer.rotateLeft(raster.argb(x, y), 8));
                }
                out.write(row.array());
            }
        }
        return rows.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
