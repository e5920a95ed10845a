package org.specwright.io.matlab.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.specwright.core.InputException;

/** A tagged element of a MAT-file. Its content is known to lie inside the element around it. */
record MatElement(int type, ByteBuffer content) {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    private static final int UTF_8 = 16;
    private static final int UTF_16 = 17;
    private static final int UTF_32 = 18;

    /** Takes the next element, and moves past its padding. */
    static MatElement next(ByteBuffer from) {
        if (from.remaining() < 8) {
            throw damaged("An element ends inside its tag.");
        }
        int word = from.getInt();
        // An element of up to four bytes keeps its size in the upper half of its type.
        boolean small = word >>> 16 != 0;
        int type = word & 0xFFFF;
        long size = small ? word >>> 16 : Integer.toUnsignedLong(from.getInt());
        int room = small ? 4 : from.remaining();
        if (size > room) {
            throw damaged("An element announces " + size + " bytes, but only " + room + " follow.");
        }
        ByteBuffer content = from.slice(from.position(), (int) size).order(from.order());
        long padded = small ? 4 : type == COMPRESSED ? size : (size + 7) / 8 * 8;
        from.position(from.position() + (int) Math.min(padded, room));
        return new MatElement(type, content);
    }

    static InputException damaged(String cause) {
        return new InputException(cause + " The file is cut short or damaged: copy or save it again.");
    }

    /** MATLAB stores numbers in the smallest type that holds them, whatever the class of their array. */
    double[] numbers() {
        return switch (type) {
            case 1 -> numbers(1, content::get);
            case 2 -> numbers(1, at -> content.get(at) & 0xFF);
            case 3 -> numbers(2, content::getShort);
            case 4, UTF_16 -> numbers(2, content::getChar);
            case 5, UTF_32 -> numbers(4, content::getInt);
            case 6 -> numbers(4, at -> Integer.toUnsignedLong(content.getInt(at)));
            case 7 -> numbers(4, content::getFloat);
            case 9 -> numbers(8, content::getDouble);
            case 12 -> numbers(8, content::getLong);
            case 13 -> numbers(8, at -> content.getLong(at) + (content.getLong(at) < 0 ? 0x1p64 : 0));
            default -> throw damaged("An element of type " + type + " stands where numbers should.");
        };
    }

    String text() {
        if (type == UTF_8) {
            return StandardCharsets.UTF_8.decode(content.duplicate()).toString();
        }
        StringBuilder text = new StringBuilder();
        for (double number : numbers()) {
            int code = type == 1 ? (int) number & 0xFF : (int) number;
            text.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
        }
        return text.toString();
    }

    private double[] numbers(int width, IntToDoubleFunction atOffset) {
        double[] numbers = new double[content.limit() / width];
        Arrays.setAll(numbers, i -> atOffset.applyAsDouble(i * width));
        return numbers;
    }
}
