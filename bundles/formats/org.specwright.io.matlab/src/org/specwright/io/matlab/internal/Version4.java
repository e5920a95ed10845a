package org.specwright.io.matlab.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.Notes;

/** Parses a MAT-file of level 4: plain matrices, each behind five numbers and its name. */
final class Version4 {

    private static final int HEADER_SIZE = 20;
    private static final int LONGEST_NAME = 64;

    /** By the digit for the precision: the type of the same numbers in level 5, and their bytes. */
    private static final int[] TYPES = {9, 7, 5, 3, 4, 2};

    private static final int[] WIDTHS = {8, 4, 4, 2, 2, 1};

    private Version4() {}

    static boolean isOne(byte[] head) {
        return head.length > HEADER_SIZE && startsMatrix(ordered(head));
    }

    static MatValue.Fields variables(byte[] content, Notes notes) {
        ByteBuffer file = ordered(content);
        Map<String, MatValue> variables = new LinkedHashMap<>();
        List<String> unread = new ArrayList<>();
        while (file.hasRemaining()) {
            if (!startsMatrix(file.slice().order(file.order()))) {
                throw MatElement.damaged("No matrix starts at byte " + file.position() + ".");
            }
            int type = file.getInt();
            int rows = file.getInt();
            long count = (long) rows * file.getInt();
            int parts = 1 + file.getInt();
            byte[] letters = new byte[file.getInt()];
            file.get(letters);
            String name = new String(letters, 0, letters.length - 1, StandardCharsets.ISO_8859_1);
            int precision = type / 10 % 10;
            if ((double) count * parts * WIDTHS[precision] > file.remaining()) {
                throw MatElement.damaged(
                        "The matrix \"" + name + "\" announces " + count + " numbers, but fewer follow.");
            }
            int size = (int) count * WIDTHS[precision];
            MatElement element = new MatElement(
                    TYPES[precision], file.slice(file.position(), size).order(file.order()));
            file.position(file.position() + parts * size);
            if (parts > 1 || type % 10 == 2) {
                unread.add(name);
            } else if (count > 0) {
                variables.put(
                        name,
                        type % 10 == 1
                                ? MatParser.characters(element.text(), rows, count)
                                : new MatValue.Numeric(rows, (int) count / rows, element.numbers()));
            }
        }
        MatParser.noteUnread(unread, notes);
        return new MatValue.Fields(variables);
    }

    /** The thousands of the first number tell the order of the bytes, and so it is small in the right one. */
    private static ByteBuffer ordered(byte[] content) {
        ByteBuffer file = ByteBuffer.wrap(content);
        return file.order(file.getInt(0) / 1000 == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean startsMatrix(ByteBuffer at) {
        if (at.limit() < HEADER_SIZE) {
            return false;
        }
        int type = at.getInt(0) - (at.order() == ByteOrder.BIG_ENDIAN ? 1000 : 0);
        int letters = at.getInt(16);
        return type >= 0
                && type / 10 < TYPES.length
                && type % 10 <= 2
                && at.getInt(4) >= 0
                && at.getInt(8) >= 0
                && at.getInt(12) >>> 1 == 0
                && letters > 1
                && letters <= Math.min(LONGEST_NAME, at.limit() - HEADER_SIZE)
                && StandardCharsets.ISO_8859_1
                        .decode(at.slice(HEADER_SIZE, letters))
                        .toString()
                        .matches("[A-Za-z][\\w ]*\\x00");
    }
}
