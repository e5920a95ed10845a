package org.specwright.io.matlab.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Limits;

/**
 * Parses a MAT-file of level 5. The library that writes these files is
 * not used here, since it allocates whatever a length in the file asks for.
 */
final class MatParser {
    static final int HEADER_SIZE = 128;

    static final int DEEPEST = 100;
    private static final int COMPLEX = 0x800;

    private static final int CELL = 1;
    private static final int STRUCTURE = 2;
    private static final int OBJECT = 3;
    private static final int CHARACTER = 4;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;

    private record Named(String name, MatValue value) {}

    private final List<String> unread = new ArrayList<>();
    private long unpacked;

    private MatParser() {}

    static MatValue.Fields variables(byte[] content, Notes notes) {
        if (content.length < HEADER_SIZE) {
            throw MatElement.damaged("The header is incomplete.");
        }
        ByteBuffer file = ByteBuffer.wrap(content)
                .order(content[HEADER_SIZE - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (file.getShort(HEADER_SIZE - 4) != 0x100) {
            throw new InputException("This is a MAT-file of a version that Specwright does not read. "
                    + "In MATLAB, save it again with the option -v7.");
        }
        MatParser parser = new MatParser();
        Map<String, MatValue> variables = new LinkedHashMap<>();
        file.position(HEADER_SIZE);
        while (file.hasRemaining()) {
            MatElement element = MatElement.next(file);
            Named variable =
                    parser.array(element.type() == MatElement.COMPRESSED ? parser.unpack(element) : element, 0);
            // The one without a name is MATLAB's own store for objects.
            if (!variable.name().isEmpty()) {
                variables.put(variable.name(), variable.value());
            }
        }
        noteUnread(parser.unread, notes);
        return new MatValue.Fields(variables);
    }

    static void noteUnread(List<String> names, Notes notes) {
        if (!names.isEmpty()) {
            notes.add(
                    "Left out " + Words.list(names) + ": tables, strings and other newer classes, and sparse, "
                            + "complex or three-dimensional arrays are not read. Convert them with table2array, cellstr or full.");
        }
    }

    /** Refuses once the variables of a file have unpacked to so many bytes. */
    static void requireUnpackable(double bytes) {
        if (bytes >= Limits.UNPACKED_BYTES) {
            throw new InputException("The variables unpack to more than the limit of " + (Limits.UNPACKED_BYTES >> 20)
                    + " MiB. If the file is sound, save fewer in one file.");
        }
    }

    private MatElement unpack(MatElement packed) {
        ByteBuffer content = packed.content();
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(content.array(), content.arrayOffset(), content.limit()))) {
            ByteBuffer tag = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(8), 8)).order(content.order());
            long size = Integer.toUnsignedLong(tag.getInt(4));
            unpacked += size;
            requireUnpackable(unpacked);
            // This grows only as bytes arrive. Reading past them makes the stream compare its checksum.
            byte[] bytes = in.readNBytes((int) size);
            if (bytes.length < size || in.readNBytes(8).length == 8) {
                throw MatElement.damaged("A compressed variable does not have the size that it announces.");
            }
            return new MatElement(tag.getInt(0), ByteBuffer.wrap(bytes).order(content.order()));
        } catch (IOException e) {
            throw MatElement.damaged("A compressed variable cannot be unpacked.");
        }
    }

    private Named array(MatElement element, int depth) {
        if (element.type() != MatElement.MATRIX || depth > DEEPEST) {
            throw MatElement.damaged("An array is missing or nested too deeply.");
        }
        ByteBuffer parts = element.content();
        if (!parts.hasRemaining()) {
            return new Named("", MatValue.NOTHING);
        }
        int flags = (int) (long) first(MatElement.next(parts));
        int kind = flags & 0xFF;
        double[] sizes =
                kind == OPAQUE ? new double[] {1, 1} : MatElement.next(parts).numbers();
        String name = MatElement.next(parts).text();
        if (sizes.length < 2 || !Arrays.stream(sizes).allMatch(size -> size >= 0 && size == (int) size)) {
            throw MatElement.damaged("The array \"" + name + "\" has no valid size.");
        }
        long count = (long) Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
        int rows = (int) sizes[0];
        boolean flat = count == sizes[0] * sizes[1];
        if (count == 0) {
            return new Named(name, MatValue.NOTHING);
        }
        MatValue value = MatValue.NOTHING;
        if (kind == CELL) {
            value = new MatValue.Cells(rows, arrays(parts, count, depth));
        } else if ((kind == STRUCTURE || kind == OBJECT) && count == 1) {
            value = fields(parts, kind == OBJECT, depth);
        } else if (kind == CHARACTER && flat) {
            value = characters(MatElement.next(parts).text(), rows, count);
        } else if (kind >= FIRST_NUMERIC && kind <= LAST_NUMERIC && flat && (flags & COMPLEX) == 0) {
            value = numeric(name, MatElement.next(parts).numbers(), rows, count);
        } else if (depth == 0) {
            unread.add(name);
        }
        return new Named(name, value);
    }

    private List<MatValue> arrays(ByteBuffer parts, long count, int depth) {
        List<MatValue> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(array(MatElement.next(parts), depth + 1).value());
        }
        return values;
    }

    private MatValue fields(ByteBuffer parts, boolean hasClassName, int depth) {
        if (hasClassName) {
            MatElement.next(parts);
        }
        int width = Math.max(1, (int) first(MatElement.next(parts)));
        String names = MatElement.next(parts).text();
        List<MatValue> values = arrays(parts, names.length() / width, depth);
        Map<String, MatValue> byName = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            byName.put(names.substring(i * width, (i + 1) * width).split("\0", 2)[0], values.get(i));
        }
        return new MatValue.Fields(byName);
    }

    private static MatValue numeric(String name, double[] numbers, int rows, long count) {
        if (numbers.length != count) {
            throw MatElement.damaged(
                    "The array \"" + name + "\" announces " + count + " numbers, but has " + numbers.length + ".");
        }
        return new MatValue.Numeric(rows, numbers.length / rows, numbers);
    }

    /** The rows of a matrix are filled up with blanks. MATLAB counts UTF-16 units, and SciPy code points. */
    static MatValue characters(String text, int rows, long count) {
        if (rows == 1) {
            return new MatValue.Characters(List.of(text));
        }
        int[] codes = (text.length() == count ? text.chars() : text.codePoints()).toArray();
        if (codes.length != count) {
            return MatValue.NOTHING;
        }
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            for (int at = row; at < codes.length; at += rows) {
                line.appendCodePoint(codes[at] == 0 ? ' ' : codes[at]);
            }
            lines.add(line.toString().stripTrailing());
        }
        return new MatValue.Characters(lines);
    }

    private static double first(MatElement element) {
        return Arrays.stream(element.numbers())
                .findFirst()
                .orElseThrow(() -> MatElement.damaged("An element is empty."));
    }
}
