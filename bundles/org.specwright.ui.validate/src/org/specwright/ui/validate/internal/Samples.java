package org.specwright.ui.validate.internal;

import org.specwright.modelling.Calibrated;
import org.specwright.ui.model.SampleSource;

/** Chosen rows of a source, taken on the UI thread to be read on any. */
record Samples(SampleSource source, String name, SampleSource.Reading reading, Rows rows) {
    static Samples of(SampleSource source, Rows rows) {
        return new Samples(source, source.name(), source.reading(), rows);
    }

    boolean areOwnData(Calibrated model) {
        return source instanceof SampleSource.InProject held && held.isOriginOf(model);
    }
}
