package org.specwright.io;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Facts;
import org.specwright.linalg.Matrix;

/** Notices spectra that lie on different scales in one import, such as percent beside fractions. */
final class Scales {
    private static final int PROBES = 33;
    private static final double STEPS_IN_DECADE = 10;
    /** In steps: no spectrum lies within a factor of 4 above the lower group, and the groups differ by one of 25. */
    private static final int LEAST_GAP = 7;

    private static final int LEAST_DISTANCE = 14;
    /** Absorbances and fractions stay below this, however much they differ among themselves. */
    private static final double BEYOND_FRACTIONS = 3;

    /** The spectra of about one size. */
    private record Level(long count, double size, String example) {}

    private final NavigableMap<Integer, Level> levels = new TreeMap<>();
    private final Map<String, String> exampleByStatedScale = new TreeMap<>();

    void add(DataSet data) {
        Spectra spectra = data.spectra();
        List<String> stated = data.find(Facts.SCALE).map(Column::cells).orElse(List.of());
        for (int row = 0; row < spectra.count(); row++) {
            String name = spectra.names().get(row);
            double size = size(spectra.values(), row);
            if (size > 0) {
                levels.merge(
                        (int) Math.floor(STEPS_IN_DECADE * Math.log10(size)),
                        new Level(1, size, name),
                        (old, one) -> new Level(old.count() + 1, old.size(), old.example()));
            }
            if (!stated.isEmpty() && List.of("percent", "fraction").contains(stated.get(row))) {
                exampleByStatedScale.putIfAbsent(stated.get(row), name);
            }
        }
    }

    void report(Notes notes) {
        Optional<String> difference = exampleByStatedScale.size() > 1
                ? Optional.of("\"" + exampleByStatedScale.get("percent") + "\" is in percent, but \""
                        + exampleByStatedScale.get("fraction") + "\" is a fraction, as the column \"" + Facts.SCALE
                        + "\" shows")
                : levels.keySet().stream()
                        .flatMap(step -> differenceBelow(step).stream())
                        .findFirst();
        difference.ifPresent(text -> notes.add(Note.warning("The spectra are on different scales: " + text
                + ". Nothing was converted. Bring them to one scale, or import them separately.")));
    }

    private Optional<String> differenceBelow(int step) {
        NavigableMap<Integer, Level> below = levels.headMap(step, false);
        if (below.isEmpty() || step - below.lastKey() < LEAST_GAP) {
            return Optional.empty();
        }
        NavigableMap<Integer, Level> above = levels.tailMap(step, true);
        Map.Entry<Integer, Level> low = middle(below);
        Map.Entry<Integer, Level> high = middle(above);
        return high.getKey() - low.getKey() >= LEAST_DISTANCE && high.getValue().size() > BEYOND_FRACTIONS
                ? Optional.of(text(above, high.getValue()) + ", and " + text(below, low.getValue()))
                : Optional.empty();
    }

    private static String text(Map<Integer, Level> group, Level usual) {
        return Words.count(count(group), "lies", "lie") + " near " + Numbers.rounded(usual.size(), 2) + ", such as \""
                + usual.example() + "\"";
    }

    private static Map.Entry<Integer, Level> middle(NavigableMap<Integer, Level> group) {
        return group.entrySet().stream()
                .filter(level -> 2 * count(group.headMap(level.getKey(), true)) >= count(group))
                .findFirst()
                .orElseThrow();
    }

    private static long count(Map<Integer, Level> group) {
        return group.values().stream().mapToLong(Level::count).sum();
    }

    /** The median size of some values, which neither a spike nor a noisy end moves. */
    private static double size(Matrix values, int row) {
        int probes = Math.min(PROBES, values.columns());
        double[] sizes = new double[probes];
        int count = 0;
        for (int i = 0; i < probes; i++) {
            double value = values.get(row, (int) ((long) i * values.columns() / probes));
            if (Double.isFinite(value)) {
                sizes[count++] = Math.abs(value);
            }
        }
        Arrays.sort(sizes, 0, count);
        return sizes[count / 2];
    }
}
