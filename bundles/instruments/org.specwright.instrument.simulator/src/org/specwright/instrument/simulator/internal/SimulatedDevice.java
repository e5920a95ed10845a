package org.specwright.instrument.simulator.internal;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Signal;
import org.specwright.core.text.Numbers;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.instrument.simulator.internal.Simulator.Build;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

/** The simulated spectrometer. Whatever an exposure names is taken to be in the beam. */
final class SimulatedDevice implements Device {
    /** The integration time of the build that gives finished spectra. */
    private static final OptionalDouble OWN_TIME = OptionalDouble.of(15);

    private final Simulator.Settings settings;
    private final Optics optics;
    private final Detector detector;

    SimulatedDevice(Simulator.Settings settings) {
        this.settings = settings;
        Random random = new Random(settings.seed());
        optics = new Optics(settings, random);
        detector = new Detector(settings, random);
    }

    @Override
    public Capabilities capabilities() {
        String model = "Simulated "
                + switch (settings.build()) {
                    case PROCESS -> "process analyser";
                    case BENCH -> "bench analyser";
                    case BARE -> "bare spectrometer";
                    case FINISHED -> "handheld";
                };
        if (settings.build() == Build.FINISHED) {
            return Capabilities.of(model, settings.serial(), Signal.ABSORBANCE)
                    .withAveraging(1000)
                    .withChanger();
        }
        Capabilities bare = Capabilities.of(model, settings.serial(), Signal.COUNTS)
                .withFullScale(Detector.FULL_SCALE)
                .withIntegration(0.1, 10_000);
        if (settings.build() == Build.BARE) {
            return bare;
        }
        Capabilities bench = bare.withAveraging(1000)
                .withDark(Capabilities.Dark.BY_DEVICE)
                .withInternalStandards(EnumSet.complementOf(EnumSet.of(Target.DARK, Target.SAMPLE)))
                .withInternalBands(Materials.INTERNAL_BANDS)
                .withChanger();
        return settings.build() == Build.BENCH ? bench : bench.withChannels(4).withFibres();
    }

    @Override
    public Scan scan(Exposure exposure, Progress progress) {
        if (settings.fault() == Simulator.Fault.NO_ANSWER) {
            throw new InputException("The simulator does not answer. Set its fault to none, and connect again.");
        }
        if (exposure.target() != Target.SAMPLE) {
            return scan(exposure, Materials.standard(exposure.target(), exposure.path(), settings.temperature()));
        }
        Grain grain = grain(exposure.sample());
        return scan(exposure, grain::absorbance)
                .withFact("simulated protein", Numbers.rounded(grain.protein(), 5))
                .withFact("simulated moisture", Numbers.rounded(grain.moisture(), 5))
                .withFact("simulated oil", Numbers.rounded(grain.oil(), 5));
    }

    @Override
    public void close() {
        // It holds nothing.
    }

    private Grain grain(String name) {
        return Grain.named(
                name,
                settings.seed(),
                settings.sample() == Simulator.Sample.WET_GRAIN,
                settings.sample() == Simulator.Sample.CONTAMINATED_GRAIN);
    }

    private Scan scan(Exposure exposure, DoubleUnaryOperator absorbance) {
        double[] values =
                settings.build() == Build.FINISHED ? finished(exposure, absorbance) : counts(exposure, absorbance);
        return Scan.of(Optics.OWN_AXIS, values).withTemperature(settings.temperature());
    }

    private double[] counts(Exposure exposure, DoubleUnaryOperator absorbance) {
        return detector.counts(
                optics.flux(exposure, absorbance), exposure.milliseconds().orElseThrow(), exposure.scans());
    }

    private double[] finished(Exposure asked, DoubleUnaryOperator absorbance) {
        Function<Target, Exposure> of = target -> new Exposure(1, asked.path(), target, OWN_TIME, asked.scans(), "");
        double[] dark = counts(of.apply(Target.DARK), at -> Double.POSITIVE_INFINITY);
        double[] white = Vectors.minus(counts(of.apply(Target.WHITE), at -> 0), dark);
        double[] light = Vectors.minus(counts(of.apply(asked.target()), absorbance), dark);
        return IntStream.range(0, dark.length)
                .mapToDouble(i -> StrictMath.log10(Math.max(1, white[i]) / Math.max(1, light[i])))
                .toArray();
    }
}
