package org.specwright.io.table.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.Signal;
import org.specwright.io.spi.Labels;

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

    private static final String AXIS_WORDS =
            "wavelengths?|wavenumbers?|wellenl(?:ä|ae)ngen?|wellenzahl|longueurdonde|nombredonde|longituddeonda|lunghezzadonda|comprimentodeonda|golflengte|våglängd|długośćfali|длинаволны|波[长長数]";
    private static final Pattern OF_AXIS =
            Pattern.compile("(?:" + AXIS_WORDS + "|lambda|λ|wl|wvl|wn|wave|pixel|channel|ramanshift|x(?:axis)?(?=.))?"
                    + "(?:in)?(?:nm|µm|μm|um|cm1|cm|1cm|(?:nano|micro)met(?:er|re)s?|microns?)?");
    private static final Pattern MENTIONS_AXIS = Pattern.compile(AXIS_WORDS);
    private static final Pattern UNIT_OF_PROPERTY = Pattern.compile(
            "(?i)[\\[(].*[\\])]|.{0,12}[%‰°].{0,12}|\\d{0,3} ?\\p{L}{1,5} ?/ ?\\d{0,3} ?\\p{L}{1,4}\\d?|pp[mbt]|[mµμk]?(g|l|m|pa|mol|j|cal)|nm|a\\.?u\\.?|brix|c(p|st)");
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
        if (!mentionsAxis(heading)) {
            return Optional.empty();
        }
        String word = letters(heading);
        if (word.matches("pixel|channel")) {
            return Optional.of(AxisUnit.NONE);
        }
        if (word.matches(".*(cm1?|wavenumbers?|wellenzahl|nombredonde|波数)")) {
            return Optional.of(AxisUnit.WAVENUMBER);
        }
        return Optional.of(
                        Labels.unit(heading.replaceFirst("(?i)(nm|um)$", " $1").replace('_', ' ')))
                .filter(unit -> unit != AxisUnit.NONE);
    }

    /** Also such as "Sensor 2 - Wavelength (nm)". */
    static boolean mentionsAxis(String heading) {
        return isOfAxis(heading) || MENTIONS_AXIS.matcher(letters(heading)).find();
    }

    /** Such as "%", "g/kg" or "[mm]". */
    static boolean isUnit(String text) {
        return !Column.isMissing(text) && UNIT_OF_PROPERTY.matcher(text).matches();
    }

    /** The signal that a heading leaves no doubt about. */
    static Signal signalOf(String heading) {
        String word = letters(heading)
                .replaceFirst("^(relative|percent)", "")
                .replaceFirst("(au|unitless|percent|fraction|(?<=ct)10)$", "");
        boolean percent = heading.contains("%");
        return switch (word) {
            case "absorbance", "abs", "absorbanz", "absorbancia", "extinktion", "log1r", "log1t" -> Signal.ABSORBANCE;
            case "transmittance", "transmission", "transmitancia" -> Signal.TRANSMITTANCE;
            case "reflectance", "reflect", "réflectance", "reflektanz", "reflectancia" -> Signal.REFLECTANCE;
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

    static String letters(String heading) {
        return NO_LETTER.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
