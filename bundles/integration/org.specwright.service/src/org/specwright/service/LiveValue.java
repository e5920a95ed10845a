package org.specwright.service;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.model.result.Flag;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;

/**
 * The newest result of one model on one channel, or of one of its properties.
 *
 * @param line any of that measurement's lines for the model; absent if there is none
 */
public record LiveValue(Quality quality, Optional<Line> line, Optional<Estimate> estimate) {
    private static final Set<String> LIMITS = Stream.of(
                    Flag.WARNING_LOW, Flag.WARNING_HIGH, Flag.ACTION_LOW, Flag.ACTION_HIGH)
            .map(Flag::text)
            .collect(Collectors.toSet());

    /** Of the answer as a whole, which is as good as its worst property. */
    static LiveValue ofAnswer(List<Line> lines) {
        Optional<Line> first = lines.stream().findFirst();
        Quality quality = lines.stream()
                .map(line -> line.outcome().estimate().isPresent()
                        ? ofProperty(lines, line.outcome().property()).quality
                        : line.outcome().cells().isEmpty()
                                ? Quality.INVALID
                                : line.sample().warnings().isBlank() ? Quality.GOOD : Quality.UNCERTAIN)
                .max(Comparator.naturalOrder())
                .orElse(Quality.NONE);
        return new LiveValue(quality, first, Optional.empty());
    }

    static LiveValue ofProperty(List<Line> lines, String property) {
        Optional<Line> first = lines.stream().findFirst();
        Optional<Estimate> estimate = lines.stream()
                .flatMap(line -> line.outcome().estimate().stream())
                .filter(each -> each.property().equals(property))
                .findFirst();
        Quality quality = first.map(line -> estimate.filter(own -> Double.isFinite(own.predicted()))
                        .map(own -> isDoubted(line, own) ? Quality.UNCERTAIN : Quality.GOOD)
                        .orElse(Quality.INVALID))
                .orElse(Quality.NONE);
        return new LiveValue(quality, first, estimate);
    }

    /** NaN if there is none. */
    public double number(ToDoubleFunction<Estimate> which) {
        return estimate.map(which::applyAsDouble).orElse(Double.NaN);
    }

    public String flags() {
        return estimate.map(Estimate::flags).orElse("");
    }

    /** The number of its measurement; 0 if there is none. */
    public long counter() {
        return line.map(Line::measurement).orElse(0L);
    }

    public Optional<Instant> time() {
        return line.map(own -> own.sample().time());
    }

    public LiveValue with(Quality other) {
        return new LiveValue(other, line, estimate);
    }

    /** A sample that is not the expected product, or that failed a qualification, is no ground for its values either. */
    private static boolean isDoubted(Line line, Estimate estimate) {
        return !line.sample().warnings().isBlank()
                || Stream.of("verification", "qualification_status")
                        .map(line.outcome().cells()::get)
                        .anyMatch("failed"::equals)
                || Stream.of(estimate.flags().split(" ")).anyMatch(flag -> !flag.isEmpty() && !LIMITS.contains(flag));
    }
}
