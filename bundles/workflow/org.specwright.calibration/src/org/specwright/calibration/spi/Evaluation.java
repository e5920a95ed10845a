package org.specwright.calibration.spi;

import java.util.List;
import java.util.Optional;
import org.specwright.core.data.DataSet;

/** A model with its results on samples whose truth is known. Specwright implements it. */
public interface Evaluation {
    /** False for an identification or a qualification. */
    boolean quantifies();

    /** The column that the model predicts; may be empty for a qualification. */
    String property();

    /** The pretreatment, as on the command line; empty if there is none. */
    String steps();

    /** The method with its settings, as on the command line. */
    String method();

    /** The data that the model was built from. Absent where a finished model is validated. */
    Optional<DataSet> calibrationData();

    /** One or more. */
    List<SampleSet> sets();

    default Optional<SampleSet> set(String name) {
        return sets().stream().filter(set -> set.name().equals(name)).findFirst();
    }

    /** Further views of the same results. None is promised yet. */
    <V> Optional<V> as(Class<V> view);
}
