package org.specwright.core.recipe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.specwright.core.InputException;

/** Reads {@code id(key=value,key="quoted, value") | id}. Inside quotes, a doubled quote stands for one. */
final class CallParser {
    private final String text;
    private int position;

    CallParser(String text) {
        this.text = text;
    }

    List<Call> chain() {
        return whole(() -> joined('|', this::call), "| between steps");
    }

    List<List<Call>> chains() {
        return whole(() -> joined('+', () -> joined('|', this::call)), "| between steps, or + between recipes,");
    }

    private <T> List<T> whole(Supplier<List<T>> reading, String joint) {
        if (text.isBlank()) {
            return new ArrayList<>();
        }
        List<T> all = reading.get();
        if (position < text.length()) {
            throw expected(joint);
        }
        return all;
    }

    private <T> List<T> joined(char joint, Supplier<T> reading) {
        List<T> parts = new ArrayList<>();
        do {
            parts.add(reading.get());
        } while (accept(joint));
        return parts;
    }

    private Call call() {
        String id = word("a name");
        Map<String, String> arguments = new LinkedHashMap<>();
        if (accept('(') && !accept(')')) {
            do {
                String key = word("a setting");
                if (!accept('=')) {
                    throw expected("name=value (decimals take a point)");
                }
                if (arguments.containsKey(key)) {
                    throw new InputException("The setting \"" + key + "\" is given twice in \"" + text + "\".");
                }
                arguments.put(key, value());
            } while (accept(','));
            if (!accept(')')) {
                throw expected("a comma or )");
            }
        }
        return new Call(id, arguments);
    }

    private String word(String what) {
        skipSpaces();
        String word = takeWhile(c -> Character.isLetterOrDigit(c) || "-_.".indexOf(c) >= 0);
        if (word.isEmpty()) {
            throw expected(what);
        }
        return word.toLowerCase(Locale.ROOT);
    }

    private String value() {
        if (accept('"')) {
            return quoted('"');
        }
        return accept('\'')
                ? quoted('\'')
                : takeWhile(c -> ",()|".indexOf(c) < 0).strip();
    }

    private String quoted(char quote) {
        StringBuilder value = new StringBuilder();
        while (true) {
            value.append(takeWhile(c -> c != quote));
            if (position == text.length()) {
                throw expected("a closing " + quote);
            }
            position++;
            if (position == text.length() || text.charAt(position) != quote) {
                return value.toString();
            }
            value.append(text.charAt(position++));
        }
    }

    private boolean accept(char symbol) {
        skipSpaces();
        boolean found = position < text.length() && text.charAt(position) == symbol;
        if (found) {
            position++;
        }
        return found;
    }

    private void skipSpaces() {
        takeWhile(Character::isWhitespace);
    }

    private String takeWhile(IntPredicate wanted) {
        int start = position;
        while (position < text.length() && wanted.test(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private InputException expected(String what) {
        String place = position < text.length() ? "at character " + (position + 1) : "at the end";
        return new InputException("Cannot read \"" + text + "\": expected " + what + " " + place + ".");
    }
}
