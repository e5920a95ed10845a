package org.specwright.tests.benchmarks;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Times a job in a warm loop, and prints named lines of numbers for tests/benchmarks/run. */
final class Stopwatch {
    /** Counted on the processors, so that the compiler gets as far on a busy machine as on an idle one. */
    private static final double WARMING_SECONDS = 14;

    private static final double MEASURING_SECONDS = 1.5;
    private static final int LEAST_RUNS = 3;

    private Stopwatch() {}

    /** Prints the median seconds on the clock and the mean seconds on all processors, and returns the job's result. */
    static <T> T time(String name, Supplier<T> job) {
        return time(name, WARMING_SECONDS, MEASURING_SECONDS, job);
    }

    static <T> T time(String name, double warming, double measuring, Supplier<T> job) {
        double warm = processorSeconds() + warming;
        T result = job.get();
        while (processorSeconds() < warm) {
            repeat(job, 1, 0.05);
        }
        double before = processorSeconds();
        double[] seconds = repeat(job, LEAST_RUNS, measuring);
        Arrays.sort(seconds);
        print(name, seconds[seconds.length / 2], (processorSeconds() - before) / seconds.length);
        return result;
    }

    static void timeOnce(String name, Supplier<?> job) {
        double before = processorSeconds();
        print(name, repeat(job, 1, 0)[0], processorSeconds() - before);
    }

    static void print(String name, double... values) {
        System.out.println(
                name + " " + Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    }

    private static double[] repeat(Supplier<?> job, int leastRuns, double leastSeconds) {
        DoubleStream.Builder seconds = DoubleStream.builder();
        long first = System.nanoTime();
        for (int run = 0; run < leastRuns || System.nanoTime() - first < leastSeconds * 1e9; run++) {
            long start = System.nanoTime();
            Objects.requireNonNull(job.get());
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        return seconds.build().toArray();
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
