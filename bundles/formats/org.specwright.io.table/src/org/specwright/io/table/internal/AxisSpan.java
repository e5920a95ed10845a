package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.io.spi.UnitGuess;

/**
 * The neighbouring cells of a header that are the axis.
 *
 * @param from the first cell
 * @param labels one for each cell, in the order of the file
 */
record AxisSpan(int from, List<AxisLabel> labels) {

    /** How many numbered properties, such as 2024, may stand at either end of an axis. */
    static final int MOST_STRAYS = 3;

    private static final double STRAY_GAP = 10;
    private static final int SPECTRA_COMPARED = 4;
    private static final Pattern USUAL_WORDING =
            Pattern.compile("[xvwar]|wl|wn|var|band|abs|nir|spc|spec\\w*|wave\\w*|lambda|λ");

    /** The longest run of like labels, less any strays at its ends; none if the row has no labels. */
    static AxisSpan find(Row header, NumberStyle style) {
        AxisSpan best = new AxisSpan(0, List.of());
        int cell = 0;
        while (cell < header.size()) {
            AxisSpan run = startingAt(cell, header, style);
            // A few headings such as "bp50" or "pH1, pH2" are properties.
            boolean counts = run.size() >= (run.isBare() ? 1 : run.hasUsualWording() ? 2 : 4);
            best = counts && run.size() >= best.size() + (run.isBare() && run.size() == 1 ? 0 : 1) ? run : best;
            cell += Math.max(1, run.size());
        }
        return best.withoutStrays();
    }

    /** The whole run of like labels from a cell on. */
    static AxisSpan startingAt(int from, Row header, NumberStyle style) {
        List<AxisLabel> labels = new ArrayList<>();
        for (int cell = from; cell < header.size(); cell++) {
            Optional<AxisLabel> label = AxisLabel.of(header, cell, style);
            if (label.isEmpty() || !labels.isEmpty() && !label.get().isLike(labels.get(labels.size() - 1))) {
                break;
            }
            labels.add(label.get());
        }
        return new AxisSpan(from, labels);
    }

    int size() {
        return labels.size();
    }

    /** The cell after the last. */
    int to() {
        return from + size();
    }

    double at(int index) {
        return labels.get(index).position();
    }

    boolean isBeside(int cell) {
        return cell < from || cell >= to();
    }

    double[] positions() {
        return labels.stream().mapToDouble(AxisLabel::position).toArray();
    }

    double[] ascending() {
        return Arrays.stream(positions()).sorted().toArray();
    }

    /** Whether these numbers are positions: they run steadily through the range of a unit, as the spectra beside them do not. */
    boolean isAxisAmong(List<Row> spectra, NumberStyle style) {
        return isSteady()
                && spectra.stream()
                        .limit(SPECTRA_COMPARED)
                        .anyMatch(row -> row.numbers(style) > 0
                                && !startingAt(from, row, style).upTo(size()).isSteady());
    }

    /** The same but for rounding. */
    boolean hasPositionsOf(AxisSpan other) {
        return size() == other.size()
                && IntStream.range(0, size()).allMatch(i -> Math.abs(at(i) - other.at(i)) <= 1e-6 * Math.abs(at(i)));
    }

    /** Whether it is the other axis in another unit. */
    boolean isConversionOf(AxisSpan other) {
        List<DoubleBinaryOperator> ratios =
                List.of((a, b) -> a * b / 1e7, (a, b) -> a * b / 1e4, (a, b) -> a / b / 1e3, (a, b) -> b / a / 1e3);
        return size() > 2
                && size() == other.size()
                && ratios.stream()
                        .anyMatch(ratio -> IntStream.range(0, size())
                                .allMatch(i -> Math.abs(ratio.applyAsDouble(at(i), other.at(i)) - 1) < 1e-3));
    }

    AxisSpan upTo(int count) {
        return part(0, Math.min(count, size()));
    }

    /** Ordered, in the range of a unit, and with few steps that are unlike the one before. */
    private boolean isSteady() {
        long jolts = IntStream.range(2, size())
                .mapToDouble(i -> (at(i) - at(i - 1)) / (at(i - 1) - at(i - 2)))
                .filter(ratio -> !(ratio > 0.7 && ratio < 1.4))
                .count();
        return size() > 2 && isNearlyOrdered() && jolts * 8 <= size() && likeness() >= 2;
    }

    Optional<AxisUnit> unit() {
        return labels.stream().flatMap(label -> label.unit().stream()).findFirst();
    }

    String wording() {
        return labels.isEmpty() ? "" : labels.get(0).wording();
    }

    boolean isBare() {
        return wording().isEmpty();
    }

    boolean hasUsualWording() {
        return USUAL_WORDING.matcher(wording()).matches();
    }

    /** How much it looks like an axis: 0 not at all, 1 numbered, 2 in the range of a unit, 3 with a unit. */
    int likeness() {
        if (labels.isEmpty()) {
            return 0;
        }
        return unit().isPresent() ? 3 : UnitGuess.of(ascending()) != AxisUnit.NONE ? 2 : 1;
    }

    boolean isOrdered() {
        return turns() == 0;
    }

    /** Ordered but for a few places, such as where two detectors overlap. */
    boolean isNearlyOrdered() {
        return turns() * 20 <= size();
    }

    /** Whether the positions, once sorted, are distinct and evenly spaced. */
    boolean isEven() {
        double[] sorted = ascending();
        return size() > 1
                && Arrays.stream(sorted).distinct().count() == size()
                && IntStream.range(1, size()).allMatch(i -> sorted[i] > sorted[i - 1])
                && Axis.of(AxisUnit.NONE, sorted).isEven();
    }

    /** The steps that go nowhere or against the others. */
    private long turns() {
        long rising = IntStream.range(1, size()).filter(i -> at(i) > at(i - 1)).count();
        long falling = IntStream.range(1, size()).filter(i -> at(i) < at(i - 1)).count();
        return Math.max(0, size() - 1 - Math.max(rising, falling));
    }

    private AxisSpan withoutStrays() {
        if (size() < 3 || isEven()) {
            return this;
        }
        for (int strays = 0; strays <= 2 * MOST_STRAYS && 2 * strays < size(); strays++) {
            int total = strays;
            Optional<AxisSpan> clean = IntStream.rangeClosed(
                            Math.max(0, total - MOST_STRAYS), Math.min(total, MOST_STRAYS))
                    .filter(front -> !cutsARepeat(front) && !cutsARepeat(size() - total + front))
                    .mapToObj(front -> part(front, size() - total + front))
                    .filter(part -> part.isOrdered() && !part.hasLooseEnd())
                    .min(Comparator.comparingDouble(part -> Math.abs(part.at(0) - part.at(part.size() - 1))));
            if (clean.isPresent()) {
                return clean.get();
            }
        }
        return this;
    }

    /** A position that is given twice in a row is a fault to report, not a property. */
    private boolean cutsARepeat(int cut) {
        return cut > 0 && cut < size() && at(cut) == at(cut - 1);
    }

    /** Whether a label at an end lies far from the rest, or is a year that is off their even grid. */
    private boolean hasLooseEnd() {
        return size() > 2 && (isLoose(0, 1, part(1, size())) || isLoose(size() - 1, size() - 2, part(0, size() - 1)));
    }

    private boolean isLoose(int end, int neighbour, AxisSpan rest) {
        double gap = Math.abs(at(end) - at(neighbour));
        double[] steps = IntStream.range(1, rest.size())
                .mapToDouble(i -> Math.abs(rest.at(i) - rest.at(i - 1)))
                .sorted()
                .toArray();
        double widest = steps[steps.length - 1];
        boolean year = at(end) == Math.rint(at(end)) && at(end) >= 1990 && at(end) <= 2060;
        boolean besideYear = year && gap == 1 && steps[0] > 1;
        // One step is too little to know an axis by.
        boolean far = gap > STRAY_GAP * widest && (year || steps.length > 1);
        return far || besideYear || year && steps.length > 1 && gap > 1.5 * widest && rest.isEven();
    }

    private AxisSpan part(int start, int end) {
        return new AxisSpan(from + start, labels.subList(start, end));
    }
}
