package org.specwright.core.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A chain of steps that have learnt what they need. It is immutable, and treats each spectrum by itself. */
public final class Treatment {
    /**
     * A treatment, and what it made of the rows that it learnt from.
     */
    public record WithSpectra(Treatment treatment, Treated calibration) {}

    private final Axis axis;
    private final Signal signal;
    private final List<FittedStep> steps;
    private final Optional<double[]> meanInput;

    private Treatment(Axis axis, Signal signal, List<FittedStep> steps) {
        this(axis, signal, steps, Optional.empty());
    }

    private Treatment(Axis axis, Signal signal, List<FittedStep> steps, Optional<double[]> meanInput) {
        this.meanInput = meanInput;
        this.axis = axis;
        this.signal = signal;
        this.steps = List.copyOf(steps);
    }

    /** Lets each step learn from the calibration rows as the steps before it leave them. */
    public static WithSpectra fit(List<Call> calls, Training calibration, Notes notes, Progress progress) {
        Spectra raw = calibration.spectra();
        List<FittedStep> steps = new ArrayList<>();
        Treated current = Treated.untreated(raw);
        for (Configured<Preprocessor<Record>> step : configure(calls)) {
            State state =
                    FittedStep.learns(step) ? FittedStep.learn(step, current, calibration.reference()) : State.EMPTY;
            FittedStep fitted = new FittedStep(
                    step, state, current.spectra().axis(), current.spectra().signal(), notes);
            steps.add(fitted);
            current = fitted.apply(
                    current,
                    progress,
                    progress.counting("Applying " + step.call().id(), raw.count()));
        }
        Optional<double[]> mean =
                raw.signal() == Signal.UNKNOWN ? Optional.of(finiteMeans(raw.values())) : Optional.empty();
        return new WithSpectra(new Treatment(raw.axis(), raw.signal(), steps, mean), current);
    }

    /** Treats all rows of a data set with steps that learn from its calibration rows alone, and from no property. */
    public static Treated treat(List<Call> calls, Spectra spectra, List<Role> roles, Notes notes, Progress progress) {
        int[] calibration = Role.CALIBRATION.rowsIn(roles);
        if (calibration.length == 1 && firstRefitted(calls) < calls.size()) {
            notes.add(
                    calls.get(firstRefitted(calls)).id()
                            + " learns from a set of spectra, but has only one here, so its result means little. Treat the spectrum together with others.");
        }
        if (calibration.length == spectra.count() || firstLearning(calls) == calls.size()) {
            return fit(calls, new Training(spectra, Optional.empty()), notes, progress)
                    .calibration();
        }
        Training training = new Training(spectra.select(calibration), Optional.empty());
        Treatment learnt = fit(calls, training, notes, progress).treatment();
        return learnt.apply(
                spectra, progress, progress.counting("Applying the steps", (long) calls.size() * spectra.count()));
    }

    /** No steps at all. */
    public static Treatment none(Axis axis, Signal signal) {
        return new Treatment(axis, signal, List.of());
    }

    public static Treatment restore(List<Part> parts, Axis axis, Signal signal) {
        Treatment treatment = new Treatment(axis, signal, List.of());
        for (Part part : parts) {
            List<FittedStep> steps = new ArrayList<>(treatment.steps);
            steps.add(FittedStep.restore(part, treatment.outputAxis(), treatment.outputSignal()));
            treatment = new Treatment(axis, signal, steps);
        }
        return treatment;
    }

    /** The same steps, and then one that learns nothing. */
    public Treatment then(Call last) {
        FittedStep step = new FittedStep(
                Registry.configure(ExtensionPoint.PREPROCESSORS, last),
                State.EMPTY,
                outputAxis(),
                outputSignal(),
                Notes.NONE);
        return new Treatment(
                axis, signal, Stream.concat(steps.stream(), Stream.of(step)).toList(), meanInput);
    }

    /** The same steps, knowing their {@link #meanInput}. */
    public Treatment withMeanInput(double[] mean) {
        if (mean.length != axis.size()) {
            throw new IllegalArgumentException("its mean spectrum does not fit its axis");
        }
        return new Treatment(axis, signal, steps, Optional.of(mean.clone()));
    }

    /** The mean of the untreated spectra that it learnt from. It is kept only in place of an unknown signal. */
    public Optional<double[]> meanInput() {
        return meanInput.map(double[]::clone);
    }

    /** The index of the first step that learns, or the number of steps. */
    public static int firstLearning(List<Call> calls) {
        return (int) configure(calls).stream()
                .takeWhile(step -> !FittedStep.learns(step))
                .count();
    }

    /** The index of the first step that learns anew in every fold, or the number of steps. */
    public static int firstRefitted(List<Call> calls) {
        return (int) configure(calls).stream()
                .takeWhile(step -> !step.use(Preprocessor::learnsInFolds))
                .count();
    }

    public Axis inputAxis() {
        return axis;
    }

    public Signal inputSignal() {
        return signal;
    }

    public Axis outputAxis() {
        return steps.isEmpty() ? axis : steps.get(steps.size() - 1).transform().axis();
    }

    public Signal outputSignal() {
        return steps.isEmpty()
                ? signal
                : steps.get(steps.size() - 1).transform().signal();
    }

    public List<Part> parts() {
        return steps.stream().map(FittedStep::part).toList();
    }

    /** {@code spectra} must be on the input axis; see {@link Resampler}. */
    public Treated apply(Spectra spectra, Progress progress) {
        // It reports nothing, since it is mostly a small part of other work, such as one batch of a file.
        return apply(spectra, progress, () -> {});
    }

    /** The same as arithmetic. A step that has no such form is refused by name, and gaps are not filled. */
    public Values written(Values spectra) {
        Values current = spectra;
        for (FittedStep step : steps) {
            current = step.written(current);
        }
        return current;
    }

    public Treatment first(int count) {
        return new Treatment(axis, signal, steps.subList(0, count));
    }

    /** The steps that are left after the first few. */
    public Treatment after(int count) {
        return new Treatment(
                first(count).outputAxis(), first(count).outputSignal(), steps.subList(count, steps.size()));
    }

    private Treated apply(Spectra spectra, Progress progress, Runnable rowDone) {
        if (!spectra.axis().equals(axis)) {
            throw new IllegalArgumentException("Spectra on " + spectra.axis() + " for steps on " + axis);
        }
        Treated current = Treated.untreated(spectra);
        for (FittedStep step : steps) {
            current = step.apply(current, progress, rowDone);
        }
        return current;
    }

    /** One spectrum on the input axis. If a step cannot treat it, an {@code InputException} says why. */
    public double[] apply(double[] spectrum) {
        double[] current = spectrum;
        Axis currentAxis = axis;
        for (FittedStep step : steps) {
            current = step.apply(current, currentAxis);
            currentAxis = step.transform().axis();
        }
        return current;
    }

    /**
     * The input points that the result depends on. That is all of them, but for those which leading point-wise steps,
     * such as a range, drop before any other step sees them.
     */
    public int[] neededPoints() {
        Axis needed = axis;
        for (FittedStep step : steps) {
            Axis output = step.transform().axis();
            if (step.policy() != MissingValues.PASSED_ON || !isSubset(output, needed)) {
                break;
            }
            needed = output;
        }
        return Arrays.stream(needed.positions()).mapToInt(axis::nearest).toArray();
    }

    /** The rows of spectra on the input axis for which a step has to estimate missing values. */
    public BitSet rowsToFill(Spectra spectra, Progress progress) {
        BitSet rows = new BitSet();
        int filling = (int) steps.stream()
                .takeWhile(step -> step.policy() != MissingValues.FILLED)
                .count();
        if (filling < steps.size()) {
            Treated offered = first(filling).apply(spectra, progress);
            Arrays.stream(offered.goodRows())
                    .filter(row -> !Vectors.isFinite(offered.spectra().values().row(row)))
                    .forEach(rows::set);
        }
        return rows;
    }

    private static double[] finiteMeans(Matrix values) {
        double[] means = values.columnMeans();
        return Vectors.isFinite(means)
                ? means
                : Gappy.means(IntStream.range(0, values.rows()).mapToObj(values::row), values.columns());
    }

    private static boolean isSubset(Axis part, Axis whole) {
        return part.unit() == whole.unit()
                && Arrays.stream(part.positions()).allMatch(position -> whole.at(whole.nearest(position)) == position);
    }

    private static List<Configured<Preprocessor<Record>>> configure(List<Call> calls) {
        return calls.stream()
                .map(call -> Registry.configure(ExtensionPoint.PREPROCESSORS, call))
                .toList();
    }
}
