package org.specwright.instrument.simulator.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.instrument.simulator.internal.Simulator.Fault;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

/** From the lamp to the pixels: how many counts each would gain in a millisecond. */
final class Optics {
    static final int PIXELS = 1024;

    /** What the instrument believes its pixels to see. */
    static final Axis OWN_AXIS = Axis.of(
            AxisUnit.NANOMETRE,
            IntStream.range(0, PIXELS)
                    .mapToDouble(pixel -> 1000 + 1.55 * pixel - 3.4e-5 * pixel * pixel)
                    .toArray());

    private static final double LAMP_KELVIN = 2500;
    /** The second radiation constant, in nm K. */
    private static final double C2 = 1.4388e7;

    private static final double BRIGHTNESS = 4500;
    private static final double DRIFT = 0.002;
    private static final double DRIFT_PERIOD_MILLISECONDS = 3.6e6;

    private final Simulator.Settings settings;
    private final Fault fault;
    private final Random random;
    private double elapsedMilliseconds;
    private double ageing = 1;

    Optics(Simulator.Settings settings, Random random) {
        this.settings = settings;
        this.fault = settings.fault();
        this.random = random;
    }

    /** @param absorbance that of the target, by wavelength */
    double[] flux(Exposure exposure, DoubleUnaryOperator absorbance) {
        double lamp = lampLevel(exposure);
        double shift = fault == Fault.WAVELENGTH_SHIFT
                ? 2
                : fault == Fault.WAVELENGTH_JITTER ? 0.4 * random.nextGaussian() : 0;
        double[] flux = new double[PIXELS];
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            double at = trueWavelength(pixel) + shift;
            double passed = StrictMath.pow(10, -absorbance.applyAsDouble(at));
            // Stray light has gone round the target.
            double stray = fault == Fault.STRAY_LIGHT && exposure.target() != Target.DARK ? 0.03 : 0;
            double flicker = fault == Fault.LAMP_FLICKER ? 1 + 0.001 * random.nextGaussian() : 1;
            flux[pixel] = lamp * flicker * response(at) * StrictMath.pow(10, -loss(exposure, at)) * (passed + stray);
        }
        return fault == Fault.DEFOCUS ? blurred(flux) : flux;
    }

    private double trueWavelength(int pixel) {
        double across = 2.0 * pixel / (PIXELS - 1) - 1;
        return OWN_AXIS.at(pixel) + settings.wavelengthError() * (1 + 0.5 * across + 0.3 * across * across);
    }

    /** Time passes only while the instrument exposes, so a run can be repeated exactly. */
    private double lampLevel(Exposure exposure) {
        elapsedMilliseconds += exposure.scans() * exposure.milliseconds().orElseThrow();
        ageing *= fault == Fault.FADING_LAMP ? 0.995 : 1;
        double power = fault == Fault.DEAD_LAMP ? 0 : fault == Fault.BRIGHT_LAMP ? 2 : ageing;
        return BRIGHTNESS
                * power
                * (1 + DRIFT * StrictMath.sin(2 * Math.PI * elapsedMilliseconds / DRIFT_PERIOD_MILLISECONDS));
    }

    /** Planck's law in photons, near 1 at its top, times the blaze of the grating. */
    private static double response(double at) {
        double ratio = 1468 / at;
        double photons = 49.4 * ratio * ratio * ratio * ratio / StrictMath.expm1(C2 / (at * LAMP_KELVIN));
        double offBlaze = (at - 2000) / 1100;
        return photons * StrictMath.exp(-offBlaze * offBlaze / 2);
    }

    private double loss(Exposure exposure, double at) {
        boolean fibres = exposure.path() != LightPath.INTERNAL && settings.build() == Simulator.Build.PROCESS;
        return (fibres ? Materials.fibre(exposure.channel(), at, fault == Fault.BENT_FIBRE) : 0)
                + (exposure.path() == LightPath.EXTERNAL
                        ? Materials.window(exposure.channel(), at, fault == Fault.DIRTY_WINDOW)
                        : 0);
    }

    private static double[] blurred(double[] flux) {
        int reach = 5;
        return IntStream.range(0, PIXELS)
                .mapToDouble(pixel -> Vectors.mean(
                        Arrays.copyOfRange(flux, Math.max(0, pixel - reach), Math.min(PIXELS, pixel + reach + 1))))
                .toArray();
    }
}
