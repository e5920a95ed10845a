package org.specwright.io.spi;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.spi.Source;

/** The likely unit of an axis whose file gives bare numbers. */
public final class UnitGuess {

    /** The key under which a guess is reported as detected. */
    public static final String KEY = "unit";

    private static final double FAR_ULTRAVIOLET_NM = 150;
    private static final double END_OF_NIR_DETECTORS_NM = 3300;
    private static final double FAR_ULTRAVIOLET_WAVENUMBER = 60_000;

    /** FT instruments space their points by the wavenumber of the helium-neon laser over a power of two. */
    private static final double LASER_WAVENUMBER = 15_802;

    private UnitGuess() {}

    /** The axis at ascending positions, with a guessed unit. The import tells the user of the guess. */
    public static Axis axis(double[] positions, Source source) {
        AxisUnit unit = of(positions);
        source.detected(KEY, unit.symbol(), List.of());
        return Axis.of(unit, positions);
    }

    /** The guess for ascending positions. */
    public static AxisUnit of(double[] positions) {
        if (positions.length == 0) {
            return AxisUnit.NONE;
        }
        double first = positions[0];
        double last = positions[positions.length - 1];
        if (first >= 0.7 && last <= 25 && positions.length >= 20 && last - first < 0.5 * positions.length) {
            return AxisUnit.MICROMETRE;
        }
        if (first < FAR_ULTRAVIOLET_NM || last > FAR_ULTRAVIOLET_WAVENUMBER) {
            return AxisUnit.NONE;
        }
        return last > END_OF_NIR_DETECTORS_NM || hasLaserSpacing(positions) ? AxisUnit.WAVENUMBER : AxisUnit.NANOMETRE;
    }

    private static boolean hasLaserSpacing(double[] positions) {
        if (positions.length < 20) {
            return false;
        }
        double step = (positions[positions.length - 1] - positions[0]) / (positions.length - 1);
        double power = Math.pow(2, Math.rint(Math.log(LASER_WAVENUMBER / step) / Math.log(2)));
        return Math.abs(step * power / LASER_WAVENUMBER - 1) < 1e-3
                && IntStream.range(1, positions.length)
                        .allMatch(i -> Math.abs(positions[i] - positions[i - 1] - step) < 0.06 * step);
    }
}
