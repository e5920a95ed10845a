package org.specwright.calibration.quantification;

import java.util.List;
import org.specwright.calibration.FewerFolds;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.progress.ProgressPart;

/**
 * The progress of a final fit and of the cross-validation after it. A selector works as long in every fold as in the final
 * fit, so the two are then one task, and the time left covers all folds from the start.
 */
final class FitThenFolds implements Progress {
    private final Progress whole;
    private final int folds;
    private final double shareOfFit;
    private volatile Progress current;

    FitThenFolds(Progress whole, Folds all, boolean selects) {
        this.whole = whole;
        folds = all.repeats().stream().mapToInt(List::size).sum();
        shareOfFit = selects ? 1.0 / (1 + folds) : 0;
        current = selects ? new ProgressPart(whole, 0, shareOfFit) : whole;
        if (selects) {
            FewerFolds.advise(folds, whole);
        }
    }

    void startFolds() {
        current = new ProgressPart(whole, shareOfFit, 1);
        FewerFolds.advise(folds, whole);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public void report(String task, double fraction) {
        current.report(task, fraction);
    }

    @Override
    public void adviseIfLong(Note advice) {
        whole.adviseIfLong(advice);
    }
}
