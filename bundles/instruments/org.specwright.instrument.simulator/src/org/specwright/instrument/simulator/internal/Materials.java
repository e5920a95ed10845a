package org.specwright.instrument.simulator.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.instrument.spi.Band;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;

/** The absorbance of what the light meets, by wavelength in nm. All of it is invented. */
final class Materials {
    private static final double BAND_WIDTH = 12;
    private static final double WIDTH_PER_DEVIATION = Math.sqrt(8 * Math.log(2));

    static final List<Band> INTERNAL_BANDS = DoubleStream.of(
                    1043.2, 1196.7, 1381.4, 1562.9, 1748.1, 1933.6, 2117.3, 2309.8, 2497.5)
            .mapToObj(position -> new Band(position, OptionalDouble.of(BAND_WIDTH), 0.015))
            .toList();

    /** The maxima of NIST SRM 2035, where an instrument's initial settings expect them. */
    private static final List<Band> EXTERNAL_BANDS = DoubleStream.of(
                    975.8, 1075.7, 1151.7, 1222.5, 1366.8, 1469.4, 1945.7)
            .mapToObj(position -> new Band(position, OptionalDouble.empty(), 0))
            .toList();

    private static final double[][] HYDROXYL = {{1383, 14, 0.06}, {2210, 35, 0.08}, {2700, 170, 0.2}};
    private static final double[][] DEPOSIT = {{1725, 20, 0.012}, {2310, 25, 0.02}};

    private Materials() {}

    static DoubleUnaryOperator standard(Target target, LightPath path, double celsius) {
        return switch (target) {
            case WAVELENGTH_STANDARD ->
                path == LightPath.INTERNAL ? glass(INTERNAL_BANDS, celsius) : glass(EXTERNAL_BANDS, 25);
            case WHITE -> grey(0.99);
            case GREY_80 -> grey(0.8);
            case GREY_40 -> grey(0.4);
            case GREY_20 -> grey(0.2);
            case GREY_10 -> grey(0.1);
            default -> grey(0);
        };
    }

    /** Silica with some water in it. The higher the channel, the longer its fibres. */
    static double fibre(int channel, double at, boolean bent) {
        double bend = bent ? 0.02 * at / 1000 : 0;
        return 0.12 + bend + (0.4 + 0.2 * channel) * Grain.absorptivity(HYDROXYL, at);
    }

    /** Reflection at two faces, and faint fringes between them. */
    static double window(int channel, double at, boolean dirty) {
        double dirt = dirty ? 0.01 + Grain.absorptivity(DEPOSIT, at) : 0;
        return 0.06 + dirt + 0.004 * StrictMath.sin(6e4 / at + channel);
    }

    private static DoubleUnaryOperator grey(double reflectance) {
        double absorbance = -StrictMath.log10(reflectance);
        return at -> absorbance;
    }

    private static DoubleUnaryOperator glass(List<Band> bands, double celsius) {
        double[][] shapes = bands.stream()
                .map(band -> new double[] {
                    band.positionAt(celsius), BAND_WIDTH / WIDTH_PER_DEVIATION, 0.25 + band.position() % 7 / 20
                })
                .toArray(double[][]::new);
        return at -> 0.08 + 2e-5 * at + Grain.absorptivity(shapes, at);
    }
}
