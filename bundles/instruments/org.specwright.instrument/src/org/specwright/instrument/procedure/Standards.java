package org.specwright.instrument.procedure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.text.Numbers;
import org.specwright.instrument.spi.Band;
import org.specwright.instrument.spi.Target;

/** The certified values of one set of standards. */
public record Standards(
        @Setting(
                label = "Wavelength bands",
                unit = "nm",
                help =
                        "Like 1222.5; 1366.8/14/0.01: the maximum at 25 °C, then if known the width at half height and the shift per °C.")
        String bands,

        @Setting(
                label = "White",
                unit = "%",
                initial = "99",
                help = "Reflectance; 100 for the empty beam. A curve is written 1100:98.9; 2500:96.")
        String white,

        @Setting(label = "Grey 80", unit = "%", initial = "80")
        String grey80,

        @Setting(label = "Grey 40", unit = "%", initial = "40")
        String grey40,

        @Setting(label = "Grey 20", unit = "%", initial = "20")
        String grey20,

        @Setting(label = "Grey 10", unit = "%", initial = "10")
        String grey10) {
    /** From light to dark. */
    public static final List<Target> PHOTOMETRIC =
            List.of(Target.WHITE, Target.GREY_80, Target.GREY_40, Target.GREY_20, Target.GREY_10);

    private static final double DARKEST_WHITE = 20;

    public Standards {
        parse(bands);
        Stream.of(grey80, grey40, grey20, grey10).forEach(Certificate::parse);
        // A fraction typed for a percentage would add 2 to every absorbance.
        if (Certificate.parse(white).lowest() < DARKEST_WHITE) {
            throw new InputException("\"" + white + "\" is too dark for a white standard. Give percent, like 99.");
        }
    }

    public List<Band> bandList() {
        return parse(bands);
    }

    /** The nominal absorbance of a photometric standard at each point of an axis in nm. */
    public double[] absorbance(Target standard, Axis axis) {
        String text = List.of(white, grey80, grey40, grey20, grey10).get(PHOTOMETRIC.indexOf(standard));
        return Arrays.stream(axis.positions())
                .map(Certificate.parse(text)::absorbance)
                .toArray();
    }

    private static List<Band> parse(String bands) {
        return Arrays.stream(bands.split(";"))
                .filter(part -> !part.isBlank())
                .map(Standards::band)
                .sorted(Comparator.comparingDouble(Band::position))
                .distinct()
                .toList();
    }

    private static Band band(String text) {
        String[] parts = Arrays.copyOf((text + "//").split("/", -1), 3);
        double position = Numbers.parseTyped(parts[0]);
        OptionalDouble width =
                parts[1].isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parseTyped(parts[1]));
        double shift = parts[2].isBlank() ? 0 : Numbers.parseTyped(parts[2]);
        if (!(position > 0 && width.orElse(1) > 0) || Double.isNaN(shift) || text.split("/").length > 3) {
            throw new InputException(
                    "\"" + text.strip() + "\" is not a band. Write bands like 1222.5; 1366.8/14/0.01.");
        }
        return new Band(position, width, shift);
    }
}
