package org.specwright.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.specwright.linalg.Matrix;

/**
 * A matrix inside an archive: little-endian 64-bit numbers, row after row.
 */
record StoredArray(String name, int rows, int columns, String checksum) {
    private static final int BLOCK = 8192;

    static StoredArray describe(String name, Matrix matrix) {
        MessageDigest digest = Checksums.newDigest();
        forEachBlock(matrix, digest::update);
        return new StoredArray(name, matrix.rows(), matrix.columns(), Checksums.text(digest));
    }

    static StoredArray of(Document entry) {
        return new StoredArray(
                entry.text("name"), entry.integer("rows"), entry.integer("columns"), entry.text("sha256"));
    }

    /** Hands out the bytes in pieces, so that a large matrix is never held twice. A piece is overwritten by the next. */
    static void forEachBlock(Matrix matrix, Consumer<byte[]> consumer) {
        double[] values = matrix.backingArray();
        byte[] block = new byte[0];
        for (int start = 0; start < values.length; start += BLOCK) {
            int count = Math.min(BLOCK, values.length - start);
            block = block.length == count * Double.BYTES ? block : new byte[count * Double.BYTES];
            DoubleBuffer numbers =
                    ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
            numbers.put(values, start, count);
            for (int i = 0; i < count; i++) {
                if (Double.isNaN(values[start + i])) {
                    // This gives every NaN the same bits.
                    numbers.put(i, Double.NaN);
                }
            }
            consumer.accept(block);
        }
    }

    Document entry() {
        return new Document()
                .put("name", name)
                .put("rows", rows)
                .put("columns", columns)
                .put("sha256", checksum);
    }

    /** Grows with what really arrives, so that a wrong shape cannot claim memory. */
    Matrix read(InputStream in) throws IOException {
        long cells = (long) rows * columns;
        if (rows < 0 || columns < 0 || cells > Integer.MAX_VALUE - BLOCK) {
            throw new ZipException(name + " has an impossible size");
        }
        MessageDigest digest = Checksums.newDigest();
        double[] values = new double[0];
        for (int start = 0; start < cells; start += BLOCK) {
            int count = (int) Math.min(BLOCK, cells - start);
            byte[] block = in.readNBytes(count * Double.BYTES);
            if (block.length < count * Double.BYTES) {
                throw new ZipException(name + " is cut short");
            }
            if (values.length < start + count) {
                values = Arrays.copyOf(values, (int) Math.min(cells, 4L * (start + count)));
            }
            digest.update(block);
            ByteBuffer.wrap(block)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(values, start, count);
        }
        if (in.read() >= 0 || !Checksums.text(digest).equals(checksum)) {
            throw new ZipException(name + " does not match its checksum");
        }
        return Matrix.wrap(rows, columns, values);
    }
}
