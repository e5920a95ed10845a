package org.specwright.calibration;

import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.recipe.Call;

/** The advice that shortens a long cross-validation. */
public final class FewerFolds {
    private static final int USUAL = 10;
    private static final int FEW = 5;

    private FewerFolds() {}

    /** @param folds those of all repeats together */
    public static void advise(int folds, Progress progress) {
        if (folds > FEW) {
            int fewer = folds >= 2 * USUAL ? USUAL : FEW;
            progress.adviseIfLong(Note.of("Cross-validation would be quicker with " + fewer
                            + " folds in place of these " + folds + ".")
                    .settledBy(
                            Remedy.Choice.CROSS_VALIDATION,
                            Call.of("random")
                                    .with("folds", String.valueOf(fewer))
                                    .toString()));
        }
    }
}
