package org.specwright.svm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Progress;
import org.specwright.core.spi.ClassTraining;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.logistic.Sigmoid;

/**
 * Chooses the whitening, length, γ and C whose cross-validated decision values give the best probabilities. A coarse grid is
 * followed by a fine one around its best point. What the user has fixed is not varied.
 */
final class GridSearch {
    static final double STRONGEST_WHITENING = 5;

    /** About how much of a whole fit is done after the search, and after its coarse grid. */
    static final double SHARE = 0.9;

    private static final double COARSE_SHARE = 0.5;

    /** Each in the order of preference, where losses are equal. γ is a multiple of the usual one. */
    private static final double[] WHITENINGS = {0, 2, 4};

    private static final double[] GAMMAS = {0.25, 2};
    private static final double[] COSTS = {16};
    private static final double WHITENING_STEP = 1;
    private static final double GAMMA_STEP = 2;
    private static final double COST_STEP = 8;

    private final ClassTraining data;
    private final Svm.Settings settings;
    private final Progress progress;
    private final Map<Point, double[][]> decisions = new LinkedHashMap<>();

    record Point(double whitening, boolean unitLength, double gamma, double cost) {}

    /** @param decisionValues cross-validated: a row for each product, and a column for each spectrum */
    record Best(Point point, double[][] decisionValues) {}

    GridSearch(ClassTraining data, Svm.Settings settings, Progress progress) {
        this.data = data;
        this.settings = settings;
        this.progress = progress;
    }

    Best run() {
        Point coarse = best(
                part -> progress.report("Searching the coarse grid", COARSE_SHARE * part),
                lengths().stream()
                        .flatMap(unit -> grid(WHITENINGS, unit, GAMMAS, COSTS).stream())
                        .toList());
        double strength = coarse.whitening();
        Point fine = best(
                part -> progress.report("Searching the fine grid", COARSE_SHARE + (SHARE - COARSE_SHARE) * part),
                Stream.concat(
                                grid(
                                        DoubleStream.of(strength, strength - WHITENING_STEP, strength + WHITENING_STEP)
                                                .filter(w -> w >= 0)
                                                .toArray(),
                                        coarse.unitLength(),
                                        around(coarse.gamma(), GAMMA_STEP),
                                        new double[] {coarse.cost()})
                                        .stream(),
                                grid(
                                        new double[] {strength},
                                        coarse.unitLength(),
                                        new double[] {coarse.gamma()},
                                        around(coarse.cost(), COST_STEP))
                                        .stream())
                        .toList());
        return new Best(fine, decisions.get(fine));
    }

    /** The γ of a point for these whitened spectra. */
    double gamma(Point point, Matrix whitened) {
        return settings.gamma().orElseGet(() -> point.gamma() * Rbf.usualGamma(whitened));
    }

    private static double[] around(double middle, double factor) {
        return new double[] {middle, middle / factor, middle * factor};
    }

    /** At most so many of some rows, spread evenly over them. */
    static int[] evenly(int[] rows, int most) {
        int kept = Math.min(most, rows.length);
        return IntStream.range(0, kept)
                .map(i -> rows[(int) ((long) i * rows.length / kept)])
                .toArray();
    }

    private List<Boolean> lengths() {
        boolean searched =
                settings.length() == Svm.Length.SEARCH && settings.gamma().isEmpty();
        return searched ? List.of(false, true) : List.of(settings.length() == Svm.Length.UNIT);
    }

    private List<Point> grid(double[] whitenings, boolean unitLength, double[] gammas, double[] costs) {
        // A given γ is meant for the spectra as they are, unless a whitening is given with it.
        double[] strengths = settings.gamma().isPresent() ? new double[] {0} : whitenings;
        List<Point> points = new ArrayList<>();
        for (double whitening : strengths) {
            for (double gamma : gammas) {
                for (double cost : costs) {
                    points.add(new Point(
                            settings.whitening().orElse(whitening),
                            unitLength,
                            settings.gamma().orElse(gamma),
                            settings.c().orElse(cost)));
                }
            }
        }
        return points;
    }

    private Point best(DoubleConsumer done, List<Point> grid) {
        List<Point> fresh = grid.stream()
                .distinct()
                .filter(point -> !decisions.containsKey(point))
                .toList();
        fresh.forEach(point -> decisions.put(point, new double[data.productCount()][data.products().length]));
        for (int fold = 0; fold < data.folds().size() && !fresh.isEmpty(); fold++) {
            int before = fold;
            tryOn(
                    data.folds().get(fold),
                    fresh,
                    part -> done.accept((before + part) / data.folds().size()));
        }
        Map<Point, Double> losses = new HashMap<>();
        grid.forEach(point -> losses.put(point, Sigmoid.lossOfClasses(decisions.get(point), data.products())));
        return Collections.min(grid, Comparator.comparing(losses::get));
    }

    /** Distances are computed once for each whitening, and a kernel once for each γ. */
    private void tryOn(ClassTraining.Fold fold, List<Point> points, DoubleConsumer done) {
        int[] rows = thinned(fold.training());
        int[] products = data.productsOf(rows);
        Matrix all = fold.spectra().get();
        Matrix training = all.selectRows(rows);
        Scatter scatter = Scatter.local(
                training,
                products,
                Arrays.stream(rows).map(row -> data.samples()[row]).toArray(),
                points.stream().mapToDouble(Point::whitening).max().orElseThrow());
        Solver solver = Solver.ofSize(rows.length);
        int tried = 0;
        for (List<Point> alike : grouped(points, point -> List.of(point.whitening(), point.unitLength()))) {
            Whitening whitening =
                    scatter.whitening(alike.get(0).whitening(), alike.get(0).unitLength());
            Matrix whitened = whitening.apply(training);
            Matrix among = Rbf.squaredDistances(whitened, whitened);
            Matrix across = Rbf.squaredDistances(whitening.apply(all.selectRows(fold.heldOut())), whitened);
            for (List<Point> sharing : grouped(alike, Point::gamma)) {
                double gamma = gamma(sharing.get(0), whitened);
                solver.load(among, gamma);
                Matrix kernel = Rbf.kernel(across, gamma);
                for (Point point : sharing) {
                    done.accept((double) tried++ / points.size());
                    keep(
                            point,
                            solver.againstTheRest(products, data.productCount(), point.cost(), progress),
                            kernel,
                            fold.heldOut());
                }
            }
        }
    }

    private void keep(Point point, List<Solver.Solution> machines, Matrix kernel, int[] heldOut) {
        for (int k = 0; k < machines.size(); k++) {
            double[] sums = kernel.times(machines.get(k).weights());
            for (int i = 0; i < heldOut.length; i++) {
                decisions.get(point)[k][heldOut[i]] = sums[i] - machines.get(k).rho();
            }
        }
    }

    /** Where the rows are too many for a kernel, the largest products give up some, evenly. */
    private int[] thinned(int[] rows) {
        int[] products = data.productsOf(rows);
        List<int[]> members = IntStream.range(0, data.productCount())
                .mapToObj(k -> Vectors.indicesOf(k, products))
                .toList();
        int most = IntStream.iterate(Solver.MOST_PRECOMPUTED, cap -> cap - 1)
                .filter(cap -> cap <= 2
                        || members.stream()
                                        .mapToInt(own -> Math.min(cap, own.length))
                                        .sum()
                                <= Solver.MOST_PRECOMPUTED)
                .findFirst()
                .orElseThrow();
        return members.stream()
                .flatMapToInt(own -> Arrays.stream(evenly(own, most)))
                .map(i -> rows[i])
                .sorted()
                .toArray();
    }

    private static Collection<List<Point>> grouped(List<Point> points, Function<Point, Object> key) {
        return points.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
