package org.specwright.routine;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.model.result.Verdict;

/**
 * Which results are wanted.
 *
 * @param until the first moment that is not
 * @param sample part of the sample's name, in any letter case
 * @param model the model's whole name, or empty for all
 * @param least the mildest verdict
 * @param fields the whole value that each of these fields must have, in any letter case
 */
public record LineFilter(
        Instant from, Instant until, String sample, String model, Verdict least, Map<String, String> fields) {
    public LineFilter(Instant from, Instant until, String sample, String model, Verdict least) {
        this(from, until, sample, model, least, Map.of());
    }

    public static final LineFilter ALL =
            new LineFilter(Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"), "", "", Verdict.GOOD);

    /** Whole days in a time zone, written like 2026-03-31. Both count, and an empty one leaves its end open. */
    public LineFilter onDays(String first, String last, ZoneId zone) {
        Instant start =
                first.isBlank() ? ALL.from : day(first).atStartOfDay(zone).toInstant();
        Instant end = last.isBlank()
                ? ALL.until
                : day(last).plusDays(1).atStartOfDay(zone).toInstant();
        if (!start.isBefore(end)) {
            throw new InputException("The first day lies after the last. Swap them.");
        }
        return new LineFilter(start, end.isAfter(ALL.until) ? ALL.until : end, sample, model, least, fields);
    }

    public boolean accepts(Line line) {
        return !line.sample().time().isBefore(from)
                && line.sample().time().isBefore(until)
                && line.sample().name().toLowerCase(Locale.ROOT).contains(sample.toLowerCase(Locale.ROOT))
                && (model.isEmpty() || line.outcome().model().name().equalsIgnoreCase(model))
                && line.outcome().verdict().compareTo(least) >= 0
                && fields.entrySet().stream()
                        .allMatch(field -> line.sample()
                                .fields()
                                .getOrDefault(field.getKey(), "")
                                .equalsIgnoreCase(field.getValue().strip()));
    }

    private static LocalDate day(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new InputException("\"" + text + "\" is not a day. Write it like 2026-03-31.", e);
        }
    }
}
