package org.specwright.core.treatment;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.Transform;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** One step, ready for spectra on one axis. It holds the plug-in to its contract. */
final class FittedStep {
    /** Below this many values, starting threads costs more than it saves. */
    private static final int PARALLEL_CELLS = 50_000;

    private final Configured<?> step;
    private final Part part;
    private final Transform transform;
    private final MissingValues policy;
    private final boolean affine;

    FittedStep(Configured<Preprocessor<Record>> step, State state, Axis axis, Signal signal, Notes notes) {
        this(step, Part.of(step, state).seeingLonePoints(axis.hasLonePoints()), axis, signal, notes);
    }

    private FittedStep(Configured<Preprocessor<Record>> step, Part part, Axis axis, Signal signal, Notes notes) {
        this.step = step;
        this.part = part;
        Axis input = axis.bridgingLonePoints(!part.seesLonePoints());
        policy = policyOf(step);
        affine = step.use(Preprocessor::isAffine);
        Notes named = notes.about(step.call().id());
        try {
            transform = step.use((preprocessor, settings) -> {
                Transform own = preprocessor.prepare(input, signal, part.state(), settings, named);
                return new Transform(own.axis().bridgingLonePoints(false), own.signal(), own.operation());
            });
        } catch (InputException e) {
            throw e.in(step.call().id());
        }
    }

    private FittedStep(Part part, Axis onto, Axis axis, Signal signal) {
        Configured<Transfer<Record>> method = part.resolve(ExtensionPoint.TRANSFERS);
        step = method;
        affine = false;
        this.part = part;
        // With nothing learnt it only resamples, so a gap matters no more than it did on the first instrument.
        policy = part.state().equals(State.EMPTY) ? MissingValues.PASSED_ON : MissingValues.REFUSED;
        RowOperation own = method.use(
                (transfer, settings) -> Objects.requireNonNull(transfer.restore(onto, part.state(), settings)));
        transform = new Transform(onto, signal, axis.equals(onto) ? own : new Regridding(axis, onto).then(own));
    }

    static FittedStep restore(Part part, Axis axis, Signal signal) {
        return part.onto().map(onto -> new FittedStep(part, onto, axis, signal)).orElseGet(() -> {
            Configured<Preprocessor<Record>> step = part.resolve(ExtensionPoint.PREPROCESSORS);
            Part current = Part.of(step, part.state()).seeingLonePoints(part.seesLonePoints());
            return new FittedStep(step, current, axis, signal, Notes.NONE);
        });
    }

    static boolean learns(Configured<Preprocessor<Record>> step) {
        return step.use(Preprocessor::learns);
    }

    /** Learns from those rows of {@code input} that the step can take. */
    static State learn(Configured<Preprocessor<Record>> step, Treated input, Optional<double[]> reference) {
        Treated usable = policyOf(step) == MissingValues.REFUSED ? input.complete() : input;
        Training all = new Training(usable.spectra(), reference);
        Training training = usable.failures().isEmpty() ? all : all.select(usable.goodRows());
        try {
            if (training.spectra().count() == 0) {
                throw new InputException(
                        ("There is no spectrum to learn from. " + String.join(" ", usable.failureNotes())).strip());
            }
            return step.use((preprocessor, settings) -> Objects.requireNonNull(preprocessor.learn(training, settings)));
        } catch (InputException e) {
            throw e.in(step.call().id());
        }
    }

    Part part() {
        return part;
    }

    Transform transform() {
        return transform;
    }

    MissingValues policy() {
        return policy;
    }

    /** @param rowDone is run after each row */
    Treated apply(Treated input, Progress progress, Runnable rowDone) {
        Spectra spectra = input.spectra();
        int width = transform.axis().size();
        double[] values = new double[Math.multiplyExact(spectra.count(), width)];
        Map<Integer, String> failures = new ConcurrentHashMap<>(input.failures());
        IntStream rows = IntStream.range(0, spectra.count());
        (values.length < PARALLEL_CELLS ? rows : rows.parallel()).forEach(row -> {
            progress.checkCancelled();
            if (!failures.containsKey(row)) {
                try {
                    System.arraycopy(apply(spectra.values().row(row), spectra.axis()), 0, values, row * width, width);
                } catch (InputException e) {
                    failures.put(row, String.valueOf(e.getMessage()));
                }
            }
            rowDone.run();
        });
        failures.keySet().forEach(row -> Arrays.fill(values, row * width, (row + 1) * width, Double.NaN));
        Matrix treated = Matrix.wrap(spectra.count(), width, values);
        return new Treated(
                new Spectra(transform.axis(), transform.signal(), spectra.names(), treated), new TreeMap<>(failures));
    }

    double[] apply(double[] in, Axis axis) {
        boolean whole = Vectors.isFinite(in);
        if (!whole && (policy == MissingValues.REFUSED || Arrays.stream(in).noneMatch(Double::isFinite))) {
            throw new InputException(Treated.missingValueReason(in, axis));
        }
        double[] out = new double[transform.axis().size()];
        // A point that the step forgets to write must not pass for zero.
        Arrays.fill(out, Double.NaN);
        try {
            step.extension().guarded(() -> {
                transform.operation().apply(in, out);
                return out;
            });
        } catch (InputException e) {
            throw e.in(step.call().id());
        }
        if ((whole || policy == MissingValues.FILLED) && !Vectors.isFinite(out)) {
            throw new InputException(step.extension() + " gave a value that is not a finite number.");
        }
        return out;
    }

    Values written(Values in) {
        RowOperation operation = transform.operation();
        Values out = step.extension()
                .guarded(() -> operation
                        .written(in)
                        .or(() -> affine
                                ? Optional.of(in.through(
                                        operation::apply, transform.axis().size()))
                                : Optional.empty()))
                .orElseThrow(step.extension()::unwritten);
        return policy == MissingValues.PASSED_ON ? out : out.ifFinite(in.sum());
    }

    private static MissingValues policyOf(Configured<Preprocessor<Record>> step) {
        return step.extension().use(Preprocessor::missingValues);
    }
}
