package org.specwright.core.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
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

/** A chain of steps that have learnt what they need. It is immutable, and treats each spectrum by itself. */
public final class Treatment {
    /**
     * A treatment, and what it made of the rows that it learnt from.
     */
    public record Fitted(Treatment treatment, Treated calibration) {}

    private final Axis axis;
    private final Signal signal;
    private final List<FittedStep> steps;

    private Treatment(Axis axis, Signal signal, List<FittedStep> steps) {
        this.axis = axis;
        this.signal = signal;
        this.steps = List.copyOf(steps);
    }

    /** Lets each step learn from the calibration rows as the steps before it leave them. */
    public static Fitted fit(List<Call> calls, Training calibration, Notes notes, Progress progress) {
        Spectra raw = calibration.spectra();
        List<FittedStep> steps = new ArrayList<>();
        Treated current = Treated.untreated(raw);
        for (Configured<Preprocessor<Record>> step : configure(calls)) {
            State state =
                    FittedStep.learns(step) ? FittedStep.learn(step, current, calibration.reference()) : State.EMPTY;
            FittedStep fitted = new FittedStep(
                    step, state, current.spectra().axis(), current.spectra().signal(), notes);
            steps.add(fitted);
            current = fitted.apply(current, progress);
        }
        return new Fitted(new Treatment(raw.axis(), raw.signal(), steps), current);
    }

    /** Treats all rows of a data set with steps that learn from its calibration rows alone, and from no property. */
    public static Treated treat(List<Call> calls, Spectra spectra, List<Role> roles, Notes notes, Progress progress) {
        int[] calibration = Role.CALIBRATION.rowsIn(roles);
        if (calibration.length == spectra.count() || firstLearning(calls) == calls.size()) {
            return fit(calls, new Training(spectra, Optional.empty()), notes, progress)
                    .calibration();
        }
        Training training = new Training(spectra.select(calibration), Optional.empty());
        return fit(calls, training, notes, progress).treatment().apply(spectra, progress);
    }

    public static Treatment restore(List<Part> parts, Axis axis, Signal signal) {
        Treatment treatment = new Treatment(axis, signal, List.of());
        for (Part part : parts) {
            List<FittedStep> steps = new ArrayList<>(treatment.steps);
            steps.add(new FittedStep(
                    part.resolve(ExtensionPoint.PREPROCESSORS),
                    part.state(),
                    treatment.outputAxis(),
                    treatment.outputSignal(),
                    Notes.NONE));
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
                axis, signal, Stream.concat(steps.stream(), Stream.of(step)).toList());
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
        if (!spectra.axis().equals(axis)) {
            throw new IllegalArgumentException("Spectra on " + spectra.axis() + " for steps on " + axis);
        }
        Treated current = Treated.untreated(spectra);
        for (FittedStep step : steps) {
            current = step.apply(current, progress);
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
