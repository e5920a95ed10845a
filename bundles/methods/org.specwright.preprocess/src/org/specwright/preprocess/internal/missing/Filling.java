package org.specwright.preprocess.internal.missing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.preprocess.internal.Places;

/**
 * A step that estimates missing values from the calibration set. A spectrum that lacks too much is refused: filled, it
 * would look like an ordinary sample and be predicted with no warning.
 */
public abstract class Filling<S extends Record> implements Preprocessor<S> {
    static final String LIMIT_LABEL = "Most missing";
    static final String LIMIT_HELP = "A spectrum that lacks more of its values is left out.";
    static final String USUAL_LIMIT = "50";

    /** Estimates the missing values of one spectrum, in the order of {@link Gaps#missing}. */
    interface Estimator {
        double[] estimate(double[] spectrum, Gaps gaps);
    }

    abstract double limit(S settings);

    /** Each column of {@code rows} has a value somewhere, and {@code means} holds the means of those. */
    abstract State learn(Matrix rows, double[] means, S settings);

    abstract Estimator estimator(State state, S settings, Notes notes);

    @Override
    public boolean learns(S settings) {
        return true;
    }

    @Override
    public State learn(Training calibration, S settings) {
        Matrix all = calibration.spectra().values();
        Matrix rows = all.selectRows(IntStream.range(0, all.rows())
                .filter(row -> Gaps.of(all.row(row)).percentMissing() <= limit(settings))
                .toArray());
        if (rows.rows() == 0) {
            throw new InputException("Every calibration spectrum lacks more than " + Numbers.exact(limit(settings))
                    + " % of its values. Cut off the empty parts with a range first, or raise \"limit\".");
        }
        double[] means = new double[rows.columns()];
        Arrays.setAll(
                means,
                j -> Arrays.stream(rows.column(j))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        if (!Vectors.isFinite(means)) {
            throw new InputException("No calibration spectrum has a value at "
                    + Places.of(calibration.spectra().axis(), Gaps.of(means).missing())
                    + ". Cut that off with a range first.");
        }
        long missing = Arrays.stream(rows.backingArray())
                .filter(value -> !Double.isFinite(value))
                .count();
        return learn(rows, means, settings).with("filled", missing);
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, S settings, Notes notes) {
        long filled = (long) state.number("filled");
        if (filled > 0) {
            notes.add("Filled " + Words.count(filled, "missing value") + " in the calibration set.");
        }
        Estimator estimator = estimator(state, settings, notes);
        RowOperation filling = (in, out) -> {
            System.arraycopy(in, 0, out, 0, in.length);
            if (!Vectors.isFinite(in)) {
                Gaps gaps = Gaps.of(in);
                if (gaps.percentMissing() > limit(settings)) {
                    throw new InputException("The spectrum lacks more than " + Numbers.exact(limit(settings))
                            + " % of its values. Measure it again, or raise \"limit\".");
                }
                double[] estimates = estimator.estimate(in, gaps);
                for (int i = 0; i < estimates.length; i++) {
                    out[gaps.missing()[i]] = estimates[i];
                }
            }
        };
        return new Transform(axis, signal, filling.writtenAs(whole -> whole));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.FILLED;
    }
}
