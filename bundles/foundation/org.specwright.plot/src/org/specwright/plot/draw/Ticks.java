package org.specwright.plot.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.specwright.plot.Scale;

/** Round positions along an axis, one, two or five times a power of ten apart, and their labels. */
public record Ticks(Scale scale, Span span, BigDecimal step) {
    private static final double LEAST_ACROSS = 44;
    private static final double LEAST_UPWARD = 26;
    private static final double CROWDED_UPWARD = 16;
    private static final double LABEL_GAP = 14;
    private static final int MOST = 11;
    private static final int LONGEST_NAME = 14;

    /** Ticks for an x axis, far enough apart for their labels. */
    public static Ticks across(Scale scale, Span span, double pixels, ToDoubleFunction<String> textWidth) {
        Ticks ticks = spaced(scale, span, pixels, LEAST_ACROSS);
        return spaced(scale, span, pixels, Math.max(LEAST_ACROSS, ticks.widestLabel(textWidth) + LABEL_GAP));
    }

    /** Ticks for a y axis. A short one has them closer, since a single tick gives no scale. */
    public static Ticks upward(Scale scale, Span span, double pixels) {
        Ticks usual = spaced(scale, span, pixels, LEAST_UPWARD);
        return usual.values().length > 1 ? usual : spaced(scale, span, pixels, CROWDED_UPWARD);
    }

    private static Ticks spaced(Scale scale, Span span, double pixels, double leastGap) {
        double least = span.length() / Math.max(2, Math.min(MOST, pixels / leastGap));
        if (scale.kind() == Scale.Kind.COUNT) {
            least = Math.max(least, 1);
        }
        if (!scale.names().isEmpty()) {
            // Nobody sees the positions, so they need not be round, and more names fit.
            return new Ticks(scale, span, BigDecimal.valueOf((long) Math.ceil(least)));
        }
        int exponent = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, exponent);
        int multiple = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return new Ticks(scale, span, BigDecimal.valueOf(multiple, -exponent).stripTrailingZeros());
    }

    public double[] values() {
        if (scale.kind() == Scale.Kind.BLANK) {
            return new double[0];
        }
        BigDecimal first = BigDecimal.valueOf(span.low())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        return Stream.iterate(first, step::add)
                .limit(MOST + 1)
                .mapToDouble(BigDecimal::doubleValue)
                .filter(value -> value <= span.high())
                .toArray();
    }

    /** All labels of an axis have the same number of decimals. */
    public String label(double value) {
        if (!scale.names().isEmpty()) {
            String name = scale.names().getOrDefault(value, "");
            return Surface.shortened(name, LONGEST_NAME, text -> text.codePointCount(0, text.length()));
        }
        Optional<TimeScale> time = TimeScale.of(scale);
        if (time.isPresent()) {
            return time.get().label(value, step.doubleValue(), span.length());
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(step.scale(), RoundingMode.HALF_UP);
        double size = Math.max(Math.abs(span.low()), Math.abs(span.high()));
        String text = size < 1e-4 || size >= 1e7 ? scientific(rounded) : rounded.toPlainString();
        return text.replace('-', '−');
    }

    public double widestLabel(ToDoubleFunction<String> textWidth) {
        return Arrays.stream(values())
                .mapToObj(this::label)
                .mapToDouble(textWidth)
                .max()
                .orElse(0);
    }

    private static String scientific(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return value.signum() == 0 ? "0" : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
