package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Mishap;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Scan;

/** The QE Pro, which measures all the time and hands out the oldest spectrum in its buffer. */
final class QePro implements Detector {
    private static final int PIXELS = 1044;
    private static final int DARK_AT_EACH_END = 4;
    private static final int METADATA = 32;
    private static final int INTEGRATION_TIME_AT = 12;
    private static final int FULL_SCALE = 200_000;

    /** The response is not known above this, so such counts are flagged and left as they are. */
    private static final double SATURATED = 0.98 * FULL_SCALE;

    private static final PolynomialFunction LINEAR = new PolynomialFunction(new double[] {1});

    private final Conversation device;
    private final Axis axis;
    private final PolynomialFunction response;

    QePro(Link link, Conversation device, boolean linearise, Notes notes, Progress progress) {
        this.device = device;
        axis = Coefficients.wavelengths(link, device, DARK_AT_EACH_END, PIXELS - DARK_AT_EACH_END, progress);
        Optional<PolynomialFunction> stored =
                linearise ? Coefficients.response(device, progress).filter(QePro::isPlausible) : Optional.of(LINEAR);
        if (stored.isEmpty()) {
            notes.add("The QE Pro holds no usable nonlinearity coefficients, so its counts are not corrected.");
        }
        response = stored.orElse(LINEAR);
    }

    @Override
    public Capabilities capabilities(String serialNumber) {
        return Capabilities.of("Ocean QE Pro", serialNumber, Signal.COUNTS)
                .withFullScale(FULL_SCALE)
                .withIntegration(8, 1_600_000);
    }

    @Override
    public byte temperatureSensor() {
        return 2;
    }

    @Override
    public Scan acquire(long microseconds, int scans, Progress progress) {
        // Clearing alone would leave the exposure that is under way, which began with the previous sample.
        device.set(Message.ABORT_ACQUISITION, 0, 0, progress);
        device.set(Message.CLEAR_BUFFER, 0, 0, progress);
        device.set(Message.INTEGRATION_TIME, microseconds, Integer.BYTES, progress);
        device.set(Message.START_ACQUISITION, 0, 0, progress);
        // Twice the time, in case it first clears the detector for one period.
        ByteBuffer reply = device.spectrum(
                Message.BUFFERED_SPECTRUM, 2 * microseconds / 1e6, METADATA + PIXELS * Integer.BYTES, progress);
        long used = Integer.toUnsignedLong(reply.getInt(INTEGRATION_TIME_AT));
        if (Math.abs(used - microseconds) > microseconds / 1000) {
            throw new Mishap("sent a spectrum of " + used + " µs in place of " + microseconds + " µs");
        }
        return corrected(IntStream.range(0, PIXELS)
                .mapToDouble(pixel -> Integer.toUnsignedLong(reply.getInt(METADATA + pixel * Integer.BYTES)))
                .toArray());
    }

    private Scan corrected(double[] pixels) {
        double dark = IntStream.range(0, DARK_AT_EACH_END)
                        .mapToDouble(i -> pixels[i] + pixels[PIXELS - 1 - i])
                        .sum()
                / (2 * DARK_AT_EACH_END);
        double[] counts = Arrays.copyOfRange(pixels, DARK_AT_EACH_END, PIXELS - DARK_AT_EACH_END);
        BitSet saturated = new BitSet();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] >= SATURATED) {
                saturated.set(i);
            } else {
                counts[i] = dark + (counts[i] - dark) / response.value(counts[i] - dark);
            }
        }
        return Scan.of(axis, counts).withSaturated(saturated);
    }

    private static boolean isPlausible(PolynomialFunction response) {
        return IntStream.rangeClosed(0, 100)
                .allMatch(percent -> Math.abs(response.value(SATURATED * percent / 100) - 1) < 0.5);
    }
}
