package org.specwright.core.data;

import java.util.Locale;
import java.util.Optional;

/** What the positions along a spectrum measure. */
public enum AxisUnit {
    NANOMETRE("nm", "Wavelength"),
    MICROMETRE("µm", "Wavelength"),
    WAVENUMBER("cm⁻¹", "Wavenumber"),
    /** Plain variables, numbered or named. */
    NONE("", "Variable");

    private final String symbol;
    private final String quantity;

    AxisUnit(String symbol, String quantity) {
        this.symbol = symbol;
        this.quantity = quantity;
    }

    public String symbol() {
        return symbol;
    }

    /** The title of a plot's axis, such as "Wavelength (nm)". */
    public String title() {
        return this == NONE ? quantity : quantity + " (" + symbol + ")";
    }

    /** The unit that a symbol stands for, in any usual spelling. */
    public static Optional<AxisUnit> ofSymbol(String symbol) {
        return switch (symbol.strip().toLowerCase(Locale.ROOT)) {
            case "nm" -> Optional.of(NANOMETRE);
            case "µm", "μm", "um" -> Optional.of(MICROMETRE);
            case "cm⁻¹", "cm-1", "cm^-1", "1/cm", "/cm" -> Optional.of(WAVENUMBER);
            default -> Optional.empty();
        };
    }

    /** The same position in another unit. Plain variables convert to nothing else. */
    public double convert(double position, AxisUnit target) {
        if (target == this) {
            return position;
        }
        if (this == NONE || target == NONE) {
            throw new IllegalArgumentException("Cannot convert " + this + " to " + target);
        }
        double nanometres = this == WAVENUMBER ? 1e7 / position : this == MICROMETRE ? position * 1e3 : position;
        return target == WAVENUMBER ? 1e7 / nanometres : target == MICROMETRE ? nanometres / 1e3 : nanometres;
    }

    /** The symbol as it can be typed anywhere: "um", "cm-1". */
    public String plainSymbol() {
        return symbol().replace("⁻¹", "-1").replace('µ', 'u');
    }
}
