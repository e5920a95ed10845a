package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.instrument.serial.Link;
import org.specwright.linalg.Vectors;

/** The polynomials of the factory's calibration. */
final class Coefficients {
    private Coefficients() {}

    /** The wavelengths of the pixels from {@code first} up to, but without, {@code end}. */
    static Axis wavelengths(Link link, Conversation device, int first, int end, Progress progress) {
        double[] wavelengths = read(
                        device, Message.WAVELENGTH_COEFFICIENT_COUNT, Message.WAVELENGTH_COEFFICIENT, progress)
                .map(polynomial -> IntStream.range(first, end)
                        .mapToDouble(polynomial::value)
                        .toArray())
                .orElse(new double[] {Double.NaN});
        if (!IntStream.range(0, wavelengths.length).allMatch(i -> wavelengths[i] > (i == 0 ? 0 : wavelengths[i - 1]))) {
            throw link.fault("holds no usable wavelength calibration. Restore it with the maker's software.");
        }
        return Axis.of(AxisUnit.NANOMETRE, wavelengths);
    }

    /** The detector's relative response by the counts above its dark level; none if it is not stored. */
    static Optional<PolynomialFunction> response(Conversation device, Progress progress) {
        return read(device, Message.NONLINEARITY_COEFFICIENT_COUNT, Message.NONLINEARITY_COEFFICIENT, progress);
    }

    private static Optional<PolynomialFunction> read(
            Conversation device, Message count, Message coefficient, Progress progress) {
        int size = device.query(count, new byte[0], 1, progress)
                .map(reply -> Byte.toUnsignedInt(reply.get()))
                .orElse(0);
        double[] coefficients = IntStream.range(0, size)
                .mapToDouble(i -> device.query(coefficient, new byte[] {(byte) i}, Float.BYTES, progress)
                        .map(ByteBuffer::getFloat)
                        .orElse(Float.NaN))
                .toArray();
        return size > 0 && Vectors.isFinite(coefficients)
                ? Optional.of(new PolynomialFunction(coefficients))
                : Optional.empty();
    }
}
