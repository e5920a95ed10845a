package org.specwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.specwright.cli.internal.Main;

/** What one run of the command line printed and returned. */
public record Cli(int code, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(code, out.toString(), err.toString());
    }

    /** A run that has to succeed. */
    public static Cli done(Object... arguments) {
        Cli run = run(arguments);
        assertEquals(0, run.code, run.err);
        return run;
    }

    /** Standard output, which has to be one JSON value and nothing else. */
    public JsonNode json() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (IOException e) {
            throw new AssertionError(out, e);
        }
    }

    public double number(String key) {
        assertTrue(json().path(key).isNumber(), key + " in " + out);
        return json().get(key).doubleValue();
    }

    /** A column of a CSV table without quoted cells on standard output. */
    public List<String> column(String name) {
        List<String[]> rows = out.lines().map(line -> line.split(",", -1)).toList();
        int index = List.of(rows.get(0)).indexOf(name);
        return rows.stream().skip(1).map(cells -> cells[index]).toList();
    }

    public double[] numbers(String name) {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** Exit code 2, nothing on standard output, and one line that holds all of the words. */
    public void assertRefused(String... words) {
        assertEquals(2, code, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String word : words) {
            assertTrue(err.contains(word), word + " in " + err);
        }
    }
}
