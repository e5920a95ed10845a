package org.specwright.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.eclipse.jdt.annotation.Nullable;

/** Holds UTF-8 output back: in memory while it is small, and then in a temporary file. */
final class HeldBackOutput extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 24;

    private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
    private @Nullable FileChannel spilt;

    @Override
    public void write(int value) {
        tail.write(value);
    }

    @Override
    public void write(byte @Nullable [] bytes, int start, int length) throws IOException {
        tail.write(bytes, start, length);
        if (tail.size() > MOST_IN_MEMORY) {
            spill();
        }
    }

    void copyTo(Writer out) throws IOException {
        if (spilt == null) {
            out.write(tail.toString(StandardCharsets.UTF_8));
        } else {
            Channels.newReader(spill().position(0), StandardCharsets.UTF_8).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        if (spilt != null) {
            spilt.close();
        }
    }

    private FileChannel spill() throws IOException {
        FileChannel file = spilt;
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("specwright", ".csv"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            spilt = file;
        }
        tail.writeTo(Channels.newOutputStream(file));
        tail.reset();
        return file;
    }
}
