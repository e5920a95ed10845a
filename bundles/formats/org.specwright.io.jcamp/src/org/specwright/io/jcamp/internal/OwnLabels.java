package org.specwright.io.jcamp.internal;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.FormatVersion;

/**
 * Private labels for what the standard cannot hold: any name, any column, named variables. Their texts are
 * percent-encoded, so they can be broken across lines at any place.
 */
final class OwnLabels {
    private static final FormatVersion FORMAT = new FormatVersion("JCAMP-DX file", 1);
    private static final String VERSION = "$SPECWRIGHT VERSION";
    private static final String NAME = "$SPECWRIGHT NAME";
    private static final String CELL = "$SPECWRIGHT CELL";
    private static final String VARIABLE = "$SPECWRIGHT VARIABLE";

    private OwnLabels() {}

    /** The lines for one row. The names of variables go with the first. */
    static List<String> lines(DataSet data, int row) {
        List<String> entries = new ArrayList<>();
        entries.add("##" + VERSION + "=" + FORMAT.version());
        entries.add("##" + NAME + "=" + encode(data.spectra().names().get(row)));
        for (Column column : data.columns()) {
            entries.add("##" + CELL + "=" + encode(column.name()) + "="
                    + encode(column.cells().get(row)));
        }
        if (row == 0) {
            data.spectra().axis().names().forEach(name -> entries.add("##" + VARIABLE + "=" + encode(name)));
        }
        return entries.stream()
                .flatMap(entry -> Arrays.stream(entry.split("(?<=\\G.{" + JcampWriter.LINE_LENGTH + "})")))
                .toList();
    }

    static boolean areIn(Block block) {
        Optional<Entry> version = block.find(Entry.normal(VERSION));
        version.ifPresent(entry -> FORMAT.check((int) entry.number()));
        return version.isPresent();
    }

    static Optional<String> name(Block block) {
        return block.find(Entry.normal(NAME)).map(OwnLabels::whole);
    }

    static Facts facts(Block block) {
        Facts facts = new Facts();
        block.all(Entry.normal(CELL)).forEach(entry -> {
            String[] sides = String.join("", entry.lines()).split("=", 2);
            facts.add(decode(sides[0], entry), sides.length == 2 ? decode(sides[1], entry) : "");
        });
        return facts;
    }

    static List<String> variables(Block block) {
        return block.all(Entry.normal(VARIABLE)).map(OwnLabels::whole).toList();
    }

    private static String whole(Entry entry) {
        return decode(String.join("", entry.lines()), entry);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text, Entry entry) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw entry.fault(0, "A % is not followed by two hexadecimal digits.");
        }
    }
}
