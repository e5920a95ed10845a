package org.specwright.core.spi;

import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;

/**
 * A pretreatment step, for the extension point {@code org.specwright.core.preprocessors}. Most steps learn nothing and
 * keep the axis; {@link RowFilter} is the short way to write those.
 */
public interface Preprocessor<S extends Record> extends Contribution<S> {
    /** Whether the result for one spectrum depends on others. Such a step learns anew in every fold. */
    boolean learns(S settings);

    /**
     * False for a step that learns only how the data are written down, such as their scale or which points are
     * missing, and nothing of the samples. Cross-validation may then let it learn once.
     */
    default boolean learnsInFolds(S settings) {
        return learns(settings);
    }

    /** Called only if the step {@link #learns}, with one row or more. */
    default State learn(Training calibration, S settings) {
        return State.EMPTY;
    }

    /** The operation for spectra on {@code axis}, from a state that was just learnt or read from a model file. */
    Transform prepare(Axis axis, Signal signal, State state, S settings, Notes notes);

    /**
     * True if it turns every finite spectrum x into Lx + c and refuses none, where the matrix L depends on the axis and
     * the settings alone. Only the row c may be learnt. Derivatives, ranges and centring are such steps, and
     * cross-validation need not repeat them for a method that ignores a shift.
     */
    default boolean isAffine(S settings) {
        return false;
    }

    /**
     * What leaving rows out does to its results, if that is no more than a factor for each spectrum and a shift of all.
     *
     * @param calibration finite spectra; if the step refuses one of them, the answer is not used
     */
    default Optional<RowScaling> rowScaling(Training calibration, S settings) {
        return Optional.empty();
    }

    default MissingValues missingValues() {
        return MissingValues.REFUSED;
    }
}
