package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.io.spi.Encodings;

/** The quick way through a file gives what the general parser gives. */
class PlainRowsTest {

    private static final List<String> CELLS = List.of(
            "",
            " ",
            "1",
            "-0",
            "0.25",
            "0,25",
            " 1.5 ",
            "\t2",
            "1e-05",
            "1,5E+03",
            "1.234,5",
            "12 %",
            "-",
            ".",
            "NA",
            "0.12345678901234567",
            "Müller",
            "\u00a07\u200b",
            "\uFEFF",
            "１２",
            "😀",
            "=\"007\"",
            "'=x",
            "5\" cup",
            "# x",
            "\"\"",
            "\"a\"",
            "\" 1.5\"",
            "\"0,5\"",
            "\"a;b|c\td\"",
            "\"a\"\"b\"",
            "\"\"\"\"",
            "\"\"\"1\"\"\"",
            "\0");
    private static final List<String> NOT_PLAIN =
            List.of("\"", "\"two\nlines\"", "\"a\r\n1,2;3|4\t5,6;7|8\t9\"", "\"a\"b", "\"a\" ", "\"\"\"", "\"a\"\"");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n\n", "\r\r\n", "\n\r");
    private static final List<Separator> SEPARATORS =
            List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB, Separator.BAR);
    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-8", "windows-1252", "windows-1251", "ISO-8859-2");
    private static final int[] STRAY_BYTES = {
        0x80, 0x81, 0x90, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xff
    };

    @Property(seed = "1", tries = 5000)
    void rowsLinesAndErrorsAreThoseOfTheGeneralParser(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Separator separator = any(SEPARATORS, random);
        Charset charset = Charset.forName(any(CHARSETS, random));
        byte[] file = messy(random, separator, charset);
        int block = random.nextBoolean() ? 4 + random.nextInt(120) : 4096;

        assertEquals(
                describe(new TextRows(Encodings.decode(new ByteArrayInputStream(file), charset), 0, separator, false)),
                describe(new PlainRows(new ByteArrayInputStream(file), charset, separator, block)),
                () -> new String(file, charset));
    }

    @Test
    void quotedNamesAndAnyLineEndStayOnTheQuickWay() throws IOException {
        byte[] file = "\uFEFF\"\",\"1100\"\r\n\"a \"\"b\"\"\",0.5\r\n\nc,0.25\rd,1\n".getBytes(StandardCharsets.UTF_8);
        List<Row> rows = new ArrayList<>();
        new PlainRows(new ByteArrayInputStream(file), StandardCharsets.UTF_8, Separator.COMMA, 20)
                .forEachRemaining(rows::add);
        assertEquals(List.of(1L, 2L, 4L, 5L), rows.stream().map(Row::line).toList());
        assertTrue(rows.stream().allMatch(PlainRow.class::isInstance));
    }

    @Property(seed = "2", tries = 5000)
    void numbersAreRoundedCorrectlyWithEitherMark(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder digits = new StringBuilder(random.ints(1 + random.nextInt(22), 0, 10)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining()));
        String text = (random.nextBoolean() ? "-" : "")
                + digits.insert(random.nextInt(digits.length() + 1), '.')
                + any(List.of("", "", "e-07", "E+12"), random);
        double expected = Math.copySign(new BigDecimal(text).doubleValue(), text.startsWith("-") ? -1 : 1);
        assertEquals(expected, NumberStyle.POINT.parsePlain(text), text);
        assertEquals(expected, NumberStyle.COMMA.parsePlain(text.replace('.', ',')), text);
    }

    /** In UTF-16 a file takes the general way, and its lines cannot be counted from its bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\n\n\nEnd of the export\n", "\n\"two\nlines\",1,LAST\n", "\rs,1,LAST\rt,2,LAST"})
    void aLargeFileIsReadWholeWhetherItsLinesForetellItsSamplesOrNot(String ending) {
        int points = 250;
        int samples = 2000;
        StringBuilder text = new StringBuilder("sample,fat");
        IntStream.range(0, points).forEach(point -> text.append(',').append(1100 + 2 * point));
        for (int row = 0; row < samples; row++) {
            text.append("\ns").append(row).append(',').append(row);
            for (int point = 0; point < points; point++) {
                text.append(",0.").append(1_000_000 + row * points + point);
            }
        }
        text.append(ending.replace(",LAST", ",0.5".repeat(points)));

        Reading quick = Reading.of(text.toString());
        assertEquals(0.1499999, quick.row(samples - 1)[points - 1]);
        assertEquals(samples + ending.split("LAST", -1).length - 1, quick.data().count());
        assertEquals(Reading.of(text.toString().getBytes(StandardCharsets.UTF_16)), quick);
    }

    private static byte[] messy(Random random, Separator separator, Charset charset) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(random.nextInt(5) == 0 ? "\uFEFF".getBytes(StandardCharsets.UTF_8) : new byte[0]);
        boolean plain = random.nextBoolean();
        for (int cells = random.nextInt(200); cells > 0; cells--) {
            boolean odd = !plain && random.nextInt(40) == 0;
            file.writeBytes(any(odd ? NOT_PLAIN : CELLS, random).getBytes(charset));
            while (random.nextInt(plain ? 60 : 8) == 0 || file.size() % 7 == 0 && random.nextBoolean() && !plain) {
                file.write(STRAY_BYTES[random.nextInt(STRAY_BYTES.length)]);
            }
            String after = random.nextInt(4) == 0 ? any(LINE_ENDS, random) : String.valueOf(separator.character());
            file.writeBytes(cells == 1 && random.nextBoolean() ? new byte[0] : after.getBytes(charset));
        }
        return file.toByteArray();
    }

    private static List<String> describe(Iterator<Row> rows) {
        List<String> found = new ArrayList<>();
        try {
            rows.forEachRemaining(row -> {
                found.add(row.place() + ": " + row.size() + " cells, " + row.filled() + " filled");
                IntStream.rangeClosed(0, row.size())
                        .mapToObj(cell -> Arrays.asList(
                                row.text(cell),
                                row.wasTrimmed(cell),
                                row.number(cell, NumberStyle.POINT),
                                row.number(cell, NumberStyle.COMMA)))
                        .forEach(cell -> found.add(cell.toString()));
            });
        } catch (InputException e) {
            found.add(e.getMessage());
        }
        return found;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
