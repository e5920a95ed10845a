package org.specwright.calibration.upkeep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.profile.Profile;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.Result;

/** Chooses the new samples that are most worth a reference analysis. */
public final class Picking {
    public static final List<String> HEADINGS =
            List.of("sample", "rank", "row", "distance", "verdict", "result", "flags");

    /** Each round compares every candidate with so many of them, which bounds the time on a large set. */
    private static final int MOST_SERVED = 1000;

    /** @param distance to the nearest calibration sample or earlier pick, in scores of unit variance */
    public record Pick(int row, int rank, double distance, Result result) {
        /** Under the {@link Picking#HEADINGS}. */
        public List<String> cells() {
            return List.of(
                    result.sample(),
                    String.valueOf(rank),
                    String.valueOf(row + 1),
                    Numbers.rounded(distance, 4),
                    Words.of(result.verdict()),
                    result.headline(),
                    result.all(Finding.Quantity.class)
                            .flatMap(found -> found.prediction().flags().stream())
                            .distinct()
                            .sorted()
                            .map(Flag::text)
                            .collect(Collectors.joining(" ")));
        }
    }

    private final int[] rows;

    /** For each of those rows, its place in the scores of all models, with its residual as a further direction. */
    private final double[][] places;

    /** The squared distance from each to the nearest sample that has, or is to get, a reference value. */
    private final double[] gaps;

    private Picking(int[] rows, List<Model> models, List<List<Prediction>> predictions) {
        this.rows = rows;
        places = new double[rows.length][0];
        gaps = new double[rows.length];
        double share = 1 / Math.sqrt(models.size());
        for (int m = 0; m < models.size(); m++) {
            OutlierLimits limits = models.get(m).limits();
            double[] deviations = limits.scoreDeviations();
            for (int i = 0; i < rows.length; i++) {
                Distances own = predictions.get(m).get(rows[i]).distances();
                double residual = limits.qLimit() > 0 ? Math.sqrt(own.q() / limits.qLimit()) : 0;
                DoubleStream scores =
                        IntStream.range(0, deviations.length).mapToDouble(a -> own.scores()[a] / deviations[a]);
                places[i] = DoubleStream.concat(
                                Arrays.stream(places[i]),
                                DoubleStream.concat(scores, DoubleStream.of(residual))
                                        .map(value -> share * value))
                        .toArray();
                gaps[i] += share * share * (own.nnd() * own.nnd() + Math.pow(Math.max(0, residual - 1), 2));
            }
        }
    }

    /** The best first, so that the first few are the answer for a smaller count too. A sample's name comes once. */
    public static List<Pick> run(Analyser any, Spectra spectra, int count, Notes notes, Progress progress) {
        if (count < 1) {
            throw new InputException("The number of samples to pick must be 1 or more.");
        }
        Profile profile = Profile.from(any);
        List<Result> results = profile.analyse(spectra, notes, progress::isCancelled);
        List<List<Prediction>> predictions = profile.models().stream()
                .map(model -> model.predict(spectra, Notes.NONE, progress::isCancelled))
                .toList();
        SortedMap<Integer, String> faults = FaultyScans.among(spectra, profile.models(), predictions);
        if (!faults.isEmpty()) {
            notes.add(Note.warning("Passed over as faulty: "
                    + Words.list(
                            faults.entrySet().stream()
                                    .map(fault -> spectra.names().get(fault.getKey()) + " (" + fault.getValue() + ")")
                                    .toList(),
                            20)
                    + ". Measure these again."));
        }
        int[] sound = IntStream.range(0, spectra.count())
                .filter(row -> !faults.containsKey(row)
                        && !predictions.stream().allMatch(each -> Validation.isCalibrationSpectrum(each.get(row))))
                .toArray();
        if (sound.length == 0) {
            throw new InputException(
                    "There is no sample to pick: every spectrum is faulty, or in the calibration already.");
        }
        List<Pick> picks =
                new Picking(sound, profile.models(), predictions).choose(count, results, spectra.names(), progress);
        if (picks.size() < count) {
            notes.add("Only " + Words.count(picks.size(), "sample is", "samples are") + " new and sound.");
        }
        return picks;
    }

    /** Each pick is the one that closes the gaps of all new samples most. So one that stands for many beats a lone one. */
    private List<Pick> choose(int count, List<Result> results, List<String> names, Progress progress) {
        int[] served = IntStream.range(0, Math.min(MOST_SERVED, rows.length))
                .map(i -> (int) ((long) i * rows.length / Math.min(MOST_SERVED, rows.length)))
                .toArray();
        // A gain never grows, so the last one that was worked out bounds it, and most need no second look.
        double[] gains = new double[rows.length];
        Arrays.fill(gains, Double.POSITIVE_INFINITY);
        PriorityQueue<Integer> open = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(i -> -gains[i]).thenComparingInt(i -> i));
        IntStream.range(0, rows.length).forEach(open::add);
        BitSet current = new BitSet();
        Set<String> taken = new HashSet<>();
        List<Pick> picks = new ArrayList<>();
        while (picks.size() < count && !open.isEmpty()) {
            progress.checkCancelled();
            int best = open.remove();
            if (!current.get(best)) {
                gains[best] = Arrays.stream(served)
                        .mapToDouble(other -> Math.max(0, gaps[other] - squaredDistance(best, other)))
                        .sum();
                current.set(best);
                open.add(best);
            } else if (taken.add(names.get(rows[best]))) {
                picks.add(new Pick(rows[best], picks.size() + 1, Math.sqrt(gaps[best]), results.get(rows[best])));
                Arrays.setAll(gaps, other -> Math.min(gaps[other], squaredDistance(best, other)));
                current.clear();
                progress.report("Picking samples", (double) picks.size() / count);
            }
        }
        return picks;
    }

    private double squaredDistance(int one, int other) {
        double[] difference = Vectors.minus(places[one], places[other]);
        return Vectors.dot(difference, difference);
    }
}
