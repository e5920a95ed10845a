package org.specwright.io.table.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;

/** What the words in a table's header mean. */
final class Headings {

    static final String SAMPLE = "sample";

    /** A column that states the kind of signal. */
    static final String SIGNAL = "signal_kind";

    /** A column that states the unit, and that the axis starts right after it. */
    static final String UNIT = "axis_unit";

    /** In the column of the unit: the headings after it are names, even if they look like numbers. */
    static final String NAMED = "named";

    /** The likeliest first. */
    private static final List<String> OF_SAMPLES = List.of(
            SAMPLE,
            "samplename",
            "sampleid",
            "samples",
            "sampleno",
            "samplenumber",
            "samplecode",
            "probe",
            "probenname",
            "échantillon",
            "echantillon",
            "muestra",
            "amostra",
            "campione",
            "name",
            "id",
            "filename",
            "spectrum");

    private static final Pattern OF_AXIS = Pattern.compile(
            "(wavelengths?|wavenumbers?|wellenlänge|wellenzahl|longueurdonde|lambda|λ|wl|wn|wave|pixel|channel|ramanshift)?"
                    + "(?:in)?(nm|µm|μm|um|cm1|cm|1cm)?");
    private static final Pattern OF_ANY_VALUES = Pattern.compile(
            "y|data|spectrum|au|(y|raw|relative|norm\\w*ed)?(absorb|transmi|refle[ck]t|intensit|counts|signal|value|response)\\p{L}*");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\d]");

    private Headings() {}

    /** The cell, of those given, whose heading most surely stands above sample names. */
    static Optional<Integer> ofSamples(Row header, List<Integer> cells) {
        return cells.stream()
                .filter(cell -> isOfSamples(header.text(cell)))
                .min(Comparator.comparing(cell -> OF_SAMPLES.indexOf(letters(header.text(cell)))));
    }

    static boolean isOfSamples(String heading) {
        return OF_SAMPLES.contains(letters(heading));
    }

    /** Such as "Wavelength (nm)" or "cm-1". */
    static boolean isOfAxis(String heading) {
        String word = letters(heading);
        return !word.isEmpty() && OF_AXIS.matcher(word).matches() && (!word.equals("cm") || heading.length() > 2);
    }

    /** The unit that the heading of an axis states. */
    static Optional<AxisUnit> unitOf(String heading) {
        Matcher parts = OF_AXIS.matcher(letters(heading));
        if (!isOfAxis(heading) || !parts.matches()) {
            return Optional.empty();
        }
        String symbol = Objects.requireNonNullElse(parts.group(2), "");
        if (symbol.contains("cm") || parts.group().matches("wavenumbers?|wellenzahl")) {
            return Optional.of(AxisUnit.WAVENUMBER);
        }
        return parts.group().matches("pixel|channel") ? Optional.of(AxisUnit.NONE) : AxisUnit.ofSymbol(symbol);
    }

    /** The signal that a heading leaves no doubt about. */
    static Signal signalOf(String heading) {
        String word = letters(heading).replaceFirst("(au|unitless|percent)$", "");
        boolean percent = heading.contains("%");
        return switch (word) {
            case "absorbance", "abs", "log1r", "log1t" -> Signal.ABSORBANCE;
            case "transmittance", "transmission" -> Signal.TRANSMITTANCE;
            case "reflectance" -> Signal.REFLECTANCE;
            case "counts" -> Signal.COUNTS;
            case "t" -> percent ? Signal.TRANSMITTANCE : Signal.UNKNOWN;
            case "r" -> percent ? Signal.REFLECTANCE : Signal.UNKNOWN;
            default -> Signal.UNKNOWN;
        };
    }

    /** Whether a heading above a spectrum says what the values are, and not whose. */
    static boolean isOfValues(String heading) {
        return signalOf(heading) != Signal.UNKNOWN
                || OF_ANY_VALUES.matcher(letters(heading)).matches();
    }

    private static String letters(String heading) {
        return NO_LETTER.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
