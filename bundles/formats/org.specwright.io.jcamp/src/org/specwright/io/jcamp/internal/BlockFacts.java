package org.specwright.io.jcamp.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.Times;

/** The time, instrument and reference values that the standard's labels give. */
final class BlockFacts {
    private static final Pattern CONCENTRATION = Pattern.compile("\\(\\s*+(<[^<>]*+>|[^,()]*+)\\s*+,([^,()]*+)[,)]");
    private static final Pattern OFFSET = Pattern.compile(":\\d\\d(?:\\.\\d+)?\\s*([+-]\\d\\d):?(\\d\\d)$");

    private BlockFacts() {}

    static Facts of(Block block) {
        Facts facts = new Facts().time(time(block)).instrument(block.text("SPECTROMETERDATASYSTEM"));
        Matcher concentration = CONCENTRATION.matcher(block.text("CONCENTRATIONS"));
        while (concentration.find()) {
            String name = concentration.group(1).replaceAll("^<|>$", "").strip();
            String cell = concentration.group(2).strip();
            boolean heading = name.equals("N") && cell.equals("C");
            if (!heading && !name.isEmpty()) {
                facts.add(name, cell);
            }
        }
        return facts;
    }

    private static String time(Block block) {
        String longDate = block.text("LONGDATE");
        int[] full = Times.numbersIn(longDate);
        if (full.length >= 6) {
            String time = Times.local(full[0], full[1], full[2], full[3], full[4], full[5]);
            Matcher offset = OFFSET.matcher(longDate);
            return time.contains("T") && offset.find() ? time + offset.group(1) + ":" + offset.group(2) : time;
        }
        String date = date(full.length >= 3 ? full : Times.numbersIn(block.text("DATE")));
        int[] clock = Times.numbersIn(block.text("TIME"));
        return clock.length < 2 ? date : Times.at(date, clock[0], clock[1], clock.length > 2 ? clock[2] : 0);
    }

    /** The standard puts the year first. Where it is last, the date is kept only if day and month cannot be confused. */
    private static String date(int[] parts) {
        if (parts.length < 3) {
            return "";
        }
        if (parts[2] <= 31) {
            return Times.date(Times.fullYear(parts[0]), parts[1], parts[2]);
        }
        int day = Math.max(parts[0], parts[1]);
        int month = Math.min(parts[0], parts[1]);
        return day > 12 || day == month ? Times.date(Times.fullYear(parts[2]), month, day) : "";
    }
}
