package com.example.lab;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.instrument.spi.Band;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;

/** A driver whose device is simulated. Put your protocol where the comments say. */
public final class Photometer implements Driver<Photometer.Settings> {
    /** The certificate of its built-in wavelength standard. */
    private static final List<Band> BANDS = DoubleStream.of(1160, 1320, 1500, 1680, 1840)
            .mapToObj(nm -> new Band(nm, OptionalDouble.empty(), 0))
            .toList();

    public record Settings(
            @Setting(label = "Port", help = "Where the device is connected.", initial = "simulated")
            String port) {}

    @Override
    public Device open(Settings settings, Notes notes, Progress progress) {
        // Open the port here, and ask the device for its serial number and wavelengths.
        if (!settings.port().equals("simulated")) {
            throw new InputException("No photometer answers on " + settings.port() + ". Use the port \"simulated\".");
        }
        return new Connection(Axis.even(AxisUnit.NANOMETRE, 1100, 4, 201));
    }

    private record Connection(Axis axis) implements Device {
        @Override
        public Capabilities capabilities() {
            return Capabilities.of("Example photometer", "0001", Signal.ABSORBANCE)
                    .withInternalStandards(Set.of(Target.WHITE, Target.WAVELENGTH_STANDARD))
                    .withInternalBands(BANDS)
                    // Without this, the operator is asked to block the light for dark scans.
                    .withDark(Capabilities.Dark.SUBTRACTED);
        }

        @Override
        public Scan scan(Exposure exposure, Progress progress) {
            // Send the command and read the answer here.
            return Scan.of(
                    axis,
                    Arrays.stream(axis.positions())
                            .map(nm -> absorbance(exposure, nm))
                            .toArray());
        }

        @Override
        public void close() {
            // Release the port here.
        }
    }

    private static double absorbance(Exposure exposure, double nm) {
        return switch (exposure.target()) {
            case WHITE -> -Math.log10(0.99);
            case WAVELENGTH_STANDARD ->
                BANDS.stream()
                        .mapToDouble(band -> peak(nm, band.position(), 10))
                        .sum();
            default -> 0.2 + peak(nm, 1448, 40);
        };
    }

    private static double peak(double nm, double centre, double width) {
        return 0.5 * Math.exp(-Math.pow((nm - centre) / width, 2));
    }
}
