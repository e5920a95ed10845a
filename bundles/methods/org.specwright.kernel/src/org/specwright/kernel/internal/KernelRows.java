package org.specwright.kernel.internal;

import org.specwright.core.learning.LearningSet;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
import org.specwright.linalg.components.PrincipalComponents;

/** Calibration rows as every kernel needs them: centred, and as principal components. */
record KernelRows(LearningSet rows, LinearPart linear, PrincipalComponents components) {
    /** Settings are tuned on about so many rows at most, since each candidate costs the cube of their number. */
    private static final int MOST_FOR_TUNING = 1000;

    static KernelRows of(LearningSet rows) {
        Matrix spectra = rows.spectra().values();
        return Centred.sharing(
                spectra, () -> new KernelRows(rows, LinearPart.of(spectra), Likeness.componentsOf(spectra)));
    }

    /** These, or a seeded draw of whole samples from them. */
    KernelRows forTuning() {
        return rows.count() <= MOST_FOR_TUNING ? this : of(rows.draw(MOST_FOR_TUNING));
    }

    int[] all() {
        return Vectors.indices(rows.count());
    }
}
