package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Scan;

/** The STS, which starts to measure when it is asked for a spectrum. */
final class Sts implements Detector {
    private static final int PIXELS = 1024;

    /** An allowance for each of the scans that it averages. */
    private static final double READOUT_SECONDS = 0.02;

    private final Conversation device;
    private final Axis axis;

    Sts(Link link, Conversation device, Progress progress) {
        this.device = device;
        device.switchOff(Message.BINNING, progress);
        device.switchOff(Message.BOXCAR_WIDTH, progress);
        axis = Coefficients.wavelengths(link, device, 0, PIXELS, progress);
    }

    @Override
    public Capabilities capabilities(String serialNumber) {
        return Capabilities.of("Ocean STS", serialNumber, Signal.COUNTS)
                .withFullScale(16383)
                .withIntegration(0.01, 85_000)
                .withAveraging(5000);
    }

    @Override
    public byte temperatureSensor() {
        return 0;
    }

    @Override
    public Scan acquire(long microseconds, int scans, Progress progress) {
        // Sent every time: the device may have lost its power, and with it its settings, while the port stayed open.
        device.set(Message.INTEGRATION_TIME, microseconds, Integer.BYTES, progress);
        device.set(Message.SCANS_TO_AVERAGE, scans, Short.BYTES, progress);
        ByteBuffer reply = device.spectrum(
                Message.SPECTRUM, scans * (microseconds / 1e6 + READOUT_SECONDS), PIXELS * Short.BYTES, progress);
        return Scan.of(
                axis,
                IntStream.range(0, PIXELS)
                        .mapToDouble(pixel -> Short.toUnsignedInt(reply.getShort(pixel * Short.BYTES)))
                        .toArray());
    }
}
