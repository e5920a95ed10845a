package org.specwright.instrument.nirscan.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Numbers;
import org.specwright.instrument.spi.Scan;

/** Turns the file of a column scan into a spectrum. Offsets are those of a plain scan, unless they say otherwise. */
final class ScanFile {
    static final int FULL_SCALE = (1 << 23) - 1;

    /** A mean of repeats stays a little below full scale even if some of them reached it. */
    private static final double SATURATED = 0.98 * FULL_SCALE;

    private static final int MAGIC = 0x006C7074;
    private static final int LAST_COLUMN = 853;
    private static final int MOST_READINGS = 864;
    private static final int COLUMN_SCAN = 0;
    private static final int PLAIN_LENGTH = 3701;
    private static final int SECTIONED_LENGTH = 160;
    private static final int SECTIONED_SHIFT = -25;

    /** The mirror patterns, and where in the file their readings start. */
    private record Patterns(int type, int width, int firstNanometres, int lastNanometres, int count, int readingsAt) {}

    private final ByteBuffer file;
    private final int shift;
    private final Patterns patterns;

    private ScanFile(ByteBuffer file) {
        this.file = file;
        require(file.limit() >= PLAIN_LENGTH && file.getInt(0) == MAGIC);
        if (file.getInt(4) == PLAIN_LENGTH) {
            shift = 0;
            patterns = new Patterns(u8(185), u8(240), u16(236), u16(238), u16(241), 245);
        } else {
            require(file.getInt(4) == SECTIONED_LENGTH);
            shift = SECTIONED_SHIFT;
            if (u8(241) != 1) {
                throw new InputException(
                        "It has " + u8(241) + " sections, but only one can be read. Choose another \"configuration\".");
            }
            patterns = new Patterns(u8(265), u8(266), u16(267), u16(269), u16(271), 330);
        }
        require(file.getInt(81 + shift) == 1);
        if (patterns.type != COLUMN_SCAN) {
            throw new InputException(
                    "It is a Hadamard scan, which cannot be read. Choose a column scan in \"configuration\".");
        }
    }

    /** Counts above the dark level, divided by the gain so that scans at different gains compare. */
    static Scan read(ByteBuffer file) {
        return new ScanFile(file).scan();
    }

    private Scan scan() {
        int used = u16(180 + shift);
        int firstDark = u8(182 + shift);
        int darkSpacing = u8(183 + shift);
        int gain = u8(184 + shift);
        require(used <= MOST_READINGS && patterns.readingsAt + used * Integer.BYTES <= file.limit());
        require(darkSpacing > 0 && Integer.bitCount(gain) == 1);
        IntPredicate isDark = i -> (i - firstDark) % darkSpacing == 0;
        int[] darks = readings(used, isDark);
        int[] lit = readings(used, isDark.negate());
        require(darks.length > 0 && lit.length == patterns.count && lit.length > 1);
        long dark = Arrays.stream(darks).asLongStream().sum() / darks.length;
        BitSet saturated = new BitSet();
        IntStream.range(0, lit.length).filter(i -> lit[i] >= SATURATED).forEach(saturated::set);
        return Scan.of(
                        axis(),
                        Arrays.stream(lit)
                                .mapToDouble(reading -> (double) (reading - dark) / gain)
                                .toArray())
                .withSaturated(saturated)
                .withTemperature(file.getShort(112 + shift) / 100.0)
                .withFact("gain", Integer.toString(gain))
                .withFact("humidity", Numbers.exact(u16(116 + shift) / 100.0));
    }

    private int[] readings(int used, IntPredicate wanted) {
        return IntStream.range(0, used)
                .filter(wanted)
                .map(i -> file.getInt(patterns.readingsAt + i * Integer.BYTES))
                .toArray();
    }

    private Axis axis() {
        double position = column(patterns.firstNanometres);
        double step = (column(patterns.lastNanometres) - position) / (patterns.count - 1);
        require(Double.isFinite(step));
        double[] wavelengths = new double[patterns.count];
        for (int i = 0; i < wavelengths.length; i++) {
            double centre = (int) position - (patterns.width % 2 == 0 ? 0.5 : 0);
            wavelengths[i] = coefficient(0) + coefficient(1) * centre + coefficient(2) * centre * centre;
            // Added up as the device does it: a product could round to the neighbouring column.
            position += step;
        }
        return Axis.of(AxisUnit.NANOMETRE, wavelengths);
    }

    /** The mirror column on which a wavelength falls. */
    private double column(double nanometres) {
        double a = coefficient(2);
        double b = coefficient(1);
        double c = coefficient(0) - nanometres;
        if (a == 0) {
            return -c / b;
        }
        double root = Math.sqrt(b * b - 4 * a * c);
        double plus = (-b + root) / (2 * a);
        return plus >= 0 && plus <= LAST_COLUMN ? plus : (-b - root) / (2 * a);
    }

    private double coefficient(int power) {
        return file.getDouble(148 + shift + power * Double.BYTES);
    }

    private int u8(int offset) {
        return Byte.toUnsignedInt(file.get(offset));
    }

    private int u16(int offset) {
        return Short.toUnsignedInt(file.getShort(offset));
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new InputException(
                    "It is damaged, or not laid out as by TI's firmware 2.1. Check the firmware and the device's calibration.");
        }
    }
}
