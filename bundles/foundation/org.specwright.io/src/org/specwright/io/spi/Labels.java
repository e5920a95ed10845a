package org.specwright.io.spi;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;

/** Units and kinds of signal from the words that files use for them. */
public final class Labels {
    private Labels() {}

    /** The unit that a label such as "NANOMETERS" or "Wavenumber (cm-1)" names. */
    public static AxisUnit unit(String label) {
        String words = label.toLowerCase(Locale.ROOT);
        if (has(words, "nanomet|\\bnm\\b")) {
            return AxisUnit.NANOMETRE;
        }
        if (has(words, "micromet|micron|[µμ]m\\b|\\bum\\b")) {
            return AxisUnit.MICROMETRE;
        }
        return has(words, "wave ?number|1 ?/ ?cm|cm ?\\^?\\{?[-⁻][1¹]") ? AxisUnit.WAVENUMBER : AxisUnit.NONE;
    }

    /** As {@link #unit(String)}, and tells the user of a unit that is lost. */
    public static AxisUnit unit(String label, Notes notes) {
        AxisUnit unit = unit(label);
        if (unit == AxisUnit.NONE && !isNoUnit(label)) {
            notes.add("The axis is in \"" + label.strip() + "\", and was read as plain positions.");
        }
        return unit;
    }

    /** The signal that a label such as "%T" or "Absorbance (AU)" names. */
    public static Signal signal(String label) {
        String words = label.strip().toLowerCase(Locale.ROOT);
        if (has(words, "absorbance|^(a|abs)$|log(10)? ?\\(? ?1 ?/ ?[rt]|log reflectance")) {
            return Signal.ABSORBANCE;
        }
        boolean transmits = has(words, "transmi|^%? ?t ?%?$");
        boolean reflects = has(words, "reflect|^%? ?r ?%?$");
        if (transmits != reflects) {
            return transmits ? Signal.TRANSMITTANCE : Signal.REFLECTANCE;
        }
        return has(words, "counts|single.?(beam|channel)") ? Signal.COUNTS : Signal.UNKNOWN;
    }

    /** As {@link #signal(String)}, and tells the user of a kind that is lost. */
    public static Signal signal(String label, Notes notes) {
        Signal signal = signal(label);
        if (signal == Signal.UNKNOWN && !isNoUnit(label)) {
            notes.add("The values are \"" + label.strip() + "\", and were read as they stand.");
        }
        return signal;
    }

    /** Passes each sentence on once, however many spectra give rise to it. */
    public static Notes once(Notes notes) {
        Set<Note> given = new HashSet<>();
        return Notes.to(note -> {
            if (given.add(note)) {
                notes.add(note);
            }
        });
    }

    private static boolean isNoUnit(String label) {
        return label.isBlank() || label.toLowerCase(Locale.ROOT).contains("arbitrary");
    }

    private static boolean has(String words, String pattern) {
        return Pattern.compile(pattern).matcher(words).find();
    }
}
