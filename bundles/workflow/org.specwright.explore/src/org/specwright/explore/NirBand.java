package org.specwright.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Numbers;
import org.specwright.plot.Layer;
import org.specwright.plot.Scale;

/**
 * Where a bond usually absorbs, in nanometres. Hydrogen bonds, temperature and the matrix move a band by tens of nanometres, so
 * this suggests an assignment and proves none.
 */
public record NirBand(double from, double to, String bond, String vibration, String foundIn) {
    public static final List<NirBand> ALL = List.of(
            new NirBand(860, 880, "C–H", "Aromatic C–H, third overtone", "Aromatics"),
            new NirBand(895, 940, "C–H", "CH₃ and CH₂, third overtone", "Fats and oils, hydrocarbons"),
            new NirBand(960, 990, "O–H", "O–H, second overtone", "Water, sugars"),
            new NirBand(1000, 1060, "N–H", "N–H, second overtone", "Protein, amines"),
            new NirBand(1135, 1150, "C–H", "Aromatic C–H, second overtone", "Aromatics"),
            new NirBand(1160, 1225, "C–H", "CH₃ and CH₂, second overtone", "Fats and oils, starch"),
            new NirBand(1360, 1400, "C–H", "C–H, combination of the first overtone with bending", "Hydrocarbons"),
            new NirBand(1405, 1425, "O–H", "Free O–H, first overtone", "Alcohols, phenols, clay minerals"),
            new NirBand(1430, 1470, "O–H", "O–H, first overtone", "Water, starch"),
            new NirBand(1480, 1530, "N–H", "N–H, first overtone", "Protein, urea"),
            new NirBand(1530, 1600, "O–H", "Hydrogen-bonded O–H, first overtone", "Starch, sugars, cellulose"),
            new NirBand(1670, 1690, "C–H", "Aromatic C–H, first overtone", "Aromatics, lignin"),
            new NirBand(1690, 1770, "C–H", "CH₃ and CH₂, first overtone", "Fats and oils, protein"),
            new NirBand(1890, 1920, "C=O", "C=O, second overtone", "Acids, amides"),
            new NirBand(1920, 1960, "O–H", "O–H stretching with bending", "Water"),
            new NirBand(2040, 2070, "N–H", "N–H stretching with amide II", "Protein"),
            new NirBand(2080, 2120, "O–H", "O–H bending with C–O stretching", "Starch, sugars, cellulose"),
            new NirBand(2160, 2190, "N–H", "Amide I with amide III", "Protein"),
            new NirBand(2195, 2215, "O–H", "O–H stretching with Al–OH bending", "Clay minerals"),
            new NirBand(2265, 2290, "O–H", "O–H stretching with C–C and C–O stretching", "Starch, cellulose"),
            new NirBand(2300, 2355, "C–H", "CH₂ stretching with bending", "Fats and oils, cellulose"),
            new NirBand(2460, 2500, "C–H", "C–H stretching with C–C stretching", "Starch, cellulose"));

    /** The unit of a plot's axis, if bands can be laid over it. */
    public static Optional<AxisUnit> unitOf(Scale scale) {
        return Arrays.stream(AxisUnit.values())
                .filter(unit -> unit != AxisUnit.NONE && unit.title().equals(scale.title()))
                .findFirst();
    }

    /** Such as "1920–1960". */
    public String range(AxisUnit unit) {
        Layer.Region region = on(unit);
        return Numbers.rounded(region.from(), 4) + "–" + Numbers.rounded(region.to(), 4);
    }

    public Layer.Region on(AxisUnit unit) {
        double one = AxisUnit.NANOMETRE.convert(from, unit);
        double other = AxisUnit.NANOMETRE.convert(to, unit);
        return new Layer.Region(
                bond, vibration + ": " + foundIn.toLowerCase(Locale.ROOT), Math.min(one, other), Math.max(one, other));
    }
}
