package org.specwright.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;

/**
 * Moves a model from a primary to a secondary instrument, for the extension point {@code
 * org.specwright.core.transfers}. It is fitted again in every fold of the transfer samples.
 */
public interface Transfer<S extends Record> extends Contribution<S> {

    /** What a method cannot do without. Specwright checks each, and words the refusal. */
    enum Need {
        /** The same samples on both instruments. */
        PAIRS,
        /** A quantification model. */
        PROPERTY,
        /** The spectra that a quantification model was built on. */
        CALIBRATION,
        /** To act before the model's steps. Without it, a method acts after them. */
        RAW_SPECTRA
    }

    Set<Need> needs(S settings);

    Adaptation fit(TransferInput input, S settings, Notes notes);

    /** The operation for the state of an {@link Adaptation}, just fitted or read from a model file. It keeps the axis. */
    default RowOperation restore(Axis axis, State state, S settings) {
        throw new UnsupportedOperationException("it stores no operation");
    }

    /** The settings that the automatic comparison tries, each as it would stand in brackets, such as "window=5". */
    default List<String> trials() {
        return List.of("");
    }

    /** A setting that counts something, and the values at which the user is shown the error. */
    record Sweep(String key, List<Integer> values) {
        public static Optional<Sweep> of(String key, Integer... values) {
            return Optional.of(new Sweep(key, List.of(values)));
        }
    }

    /** The setting that matters most, if the error is worth plotting against it. */
    default Optional<Sweep> sweep(S settings) {
        return Optional.empty();
    }

    /** True if it needs neither pairs nor reference values. It then also gets rows that have neither. */
    default boolean learnsFromSpectraAlone(S settings) {
        return false;
    }

    /** True if it makes use of {@link TransferInput#further}. */
    default boolean usesFurtherInstruments(S settings) {
        return false;
    }
}
