package org.specwright.io.spi;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times of measurement as ISO 8601 text, with an offset only where the file gives one. What is no valid time gives
 * empty text: a wrong clock does not spoil a spectrum.
 */
public final class Times {
    private static final int EARLIEST_YEAR = 1950;
    private static final int LATEST_YEAR = 2200;

    private Times() {}

    public static String date(int year, int month, int day) {
        try {
            return year < EARLIEST_YEAR || year > LATEST_YEAR
                    ? ""
                    : LocalDate.of(year, month, day).toString();
        } catch (DateTimeException e) {
            return "";
        }
    }

    public static String local(int year, int month, int day, int hour, int minute, int second) {
        return at(date(year, month, day), hour, minute, second);
    }

    /** A {@link #date} with a time of day; the date alone if that is no time. */
    public static String at(String date, int hour, int minute, int second) {
        try {
            return date.isEmpty()
                    ? ""
                    : date + "T" + DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.of(hour, minute, second));
        } catch (DateTimeException e) {
            return date;
        }
    }

    /** Seconds since 1970 in UTC. A clock that was never set gives none. */
    public static String utc(long seconds) {
        return seconds <= 0 ? "" : Instant.ofEpochSecond(seconds).toString();
    }

    /** The full year of one that may be written with two digits. */
    public static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    /** The first whole numbers in a text: 2023, 11 and 10 in "2023/11/10". */
    public static int[] numbersIn(String text) {
        return Pattern.compile("\\d{1,9}")
                .matcher(text)
                .results()
                .limit(9)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    /** Reads "Thu Mar 09 09:17:56 2006". A zone before the year is left out, since such names are ambiguous. */
    public static String ofEnglish(String text) {
        Matcher form = Pattern.compile("(?i)\\b([a-z]{3}) +(\\d\\d?) (\\d\\d?):(\\d\\d):(\\d\\d) (?:\\S+ )?(\\d{4})")
                .matcher(text);
        if (!form.find()) {
            return "";
        }
        int month = List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
                .indexOf(form.group(1).toLowerCase(Locale.ROOT));
        int[] parts = numbersIn(form.group());
        return local(Integer.parseInt(form.group(6)), month + 1, parts[0], parts[1], parts[2], parts[3]);
    }
}
