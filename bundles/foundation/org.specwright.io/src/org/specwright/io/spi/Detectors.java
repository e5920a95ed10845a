package org.specwright.io.spi;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/** The stretches of a spectrum that come from different detectors, as the steps back in its positions show them. */
public final class Detectors {
    /** What becomes of the points where two detectors overlap. */
    public enum Overlap {
        AUTO,
        /** Each detector keeps its half of the overlap. */
        CUT,
        /** The points of both are sorted in between each other. */
        KEEP
    }

    /** The help of a setting of that type. */
    public static final String HELP =
            "Where two detectors cover the same range, cut gives each its half, and keep sorts the points of both in between each other.";

    private static final int MOST = 8;

    private final double[] positions;
    private final int direction;
    /** The first index of each detector, and then the size. */
    private final int[] bounds;

    /** @param positions in the order of the file, rising or falling */
    public Detectors(double[] positions) {
        this.positions = positions.clone();
        int last = positions.length - 1;
        direction = last > 0 && positions[last] < positions[0] ? -1 : 1;
        int[] found = IntStream.rangeClosed(0, positions.length)
                .filter(i -> i == 0 || i > last || along(i) <= along(i - 1))
                .toArray();
        bounds = followEachOther(found) ? found : new int[] {0, positions.length};
    }

    /** Tells the user where detectors meet, and proposes the step that removes jumps there. */
    public static void offerSplice(double[] joins, Scan scan, Notes notes) {
        DoubleSummaryStatistics range = Arrays.stream(scan.grid().positions()).summaryStatistics();
        List<String> places = Arrays.stream(joins)
                .filter(join -> join > range.getMin() && join < range.getMax())
                .sorted()
                .distinct()
                .mapToObj(Numbers::exact)
                .toList();
        if (!places.isEmpty()) {
            String step = "splice(at=" + String.join(";", places) + ")";
            scan.facts().add(DataSet.OFFERED_STEP_COLUMN, step);
            notes.add("The detectors meet at " + String.join(" and ", places)
                    + ". If the spectra jump there, the pretreatment " + step + " removes that.");
        }
    }

    public boolean overlap() {
        return bounds.length > 2;
    }

    /** Such as "The detectors overlap from 971.5 to 1011.3." */
    public String overlapText() {
        return "The detectors overlap "
                + IntStream.range(1, bounds.length - 1)
                        .mapToObj(join -> "from " + Numbers.rounded(positions[bounds[join]], 6) + " to "
                                + Numbers.rounded(positions[bounds[join] - 1], 6))
                        .collect(Collectors.joining(" and "))
                + ".";
    }

    /** The indices that remain when each overlap is cut in its middle. The user is told. */
    public int[] cut(Notes notes) {
        int[] kept = IntStream.range(0, bounds.length - 1).flatMap(this::keptOf).toArray();
        if (overlap()) {
            notes.add(Note.of(overlapText() + " Each keeps its half, so "
                            + Words.count(positions.length - kept.length, "point was", "points were")
                            + " left out. You can ask to keep them.")
                    .settledBy(Remedy.Choice.READER_SETTING, "overlap=keep"));
        }
        return kept;
    }

    /** The scan without its overlaps, and with the offer to splice it there. */
    public static Scan cut(Scan scan, Notes notes) {
        Detectors detectors = new Detectors(scan.grid().positions());
        int[] kept = detectors.cut(notes);
        offerSplice(detectors.joins(), scan, notes);
        return new Scan(
                scan.name(),
                new Grid(scan.grid().unit(), Vectors.select(detectors.positions, kept)),
                scan.signal(),
                Vectors.select(scan.values(), kept),
                scan.facts());
    }

    /** The highest position that each detector keeps, but for the one at the top of the axis. */
    private double[] joins() {
        return IntStream.range(0, bounds.length - 1)
                .mapToObj(detector ->
                        keptOf(detector).mapToDouble(i -> positions[i]).max())
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .limit(bounds.length - 2L)
                .toArray();
    }

    private IntStream keptOf(int detector) {
        return IntStream.range(bounds[detector], bounds[detector + 1])
                .filter(i -> detector == 0 || along(i) > middle(detector))
                .filter(i -> detector == bounds.length - 2 || along(i) <= middle(detector + 1));
    }

    private double middle(int join) {
        return (along(bounds[join] - 1) + along(bounds[join])) / 2;
    }

    /** Each must start and end beyond the one before it. Anything else is a restart or plain disorder. */
    private boolean followEachOther(int[] starts) {
        return starts.length <= MOST + 1
                && IntStream.range(1, starts.length - 1)
                        .allMatch(i -> starts[i] - starts[i - 1] > 2
                                && starts[i + 1] - starts[i] > 2
                                && along(starts[i]) > along(starts[i - 1])
                                && along(starts[i + 1] - 1) > along(starts[i] - 1));
    }

    private double along(int index) {
        return direction * positions[index];
    }
}
