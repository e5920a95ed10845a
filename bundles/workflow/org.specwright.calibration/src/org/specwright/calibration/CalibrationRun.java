package org.specwright.calibration;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.specwright.calibration.rows.ReplicateCheck;
import org.specwright.calibration.rows.UsableRows;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.spi.Samples;
import org.specwright.model.history.Origin;
import org.specwright.model.history.Provenance;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/** One run from data and a plan to a model of any kind: its rows, its notes and its provenance. */
public abstract class CalibrationRun<C extends CalibratedData> {
    protected final DataSet data;
    protected final Plan plan;
    protected final Recipe recipe;
    protected final Progress progress;
    protected final UsableRows usable;

    private final Set<Note> collected = Collections.synchronizedSet(new LinkedHashSet<>());
    protected final Notes notes = Notes.to(collected::add);

    protected CalibrationRun(DataSet data, Plan plan, Progress progress) {
        this.data = data;
        this.plan = plan;
        this.progress = progress;
        recipe = plan.recipe();
        usable = new UsableRows(data.spectra(), plan.rolesIn(data), notes, progress);
    }

    public final C run(Origin origin) {
        // The checksum of the data takes one thread, which is free while the rows are sorted out.
        ForkJoinTask<Provenance> provenance = ForkJoinTask.adapt(() -> Provenance.now(origin, data, usable.roles()))
                .fork();
        try {
            return fit(provenance::join);
        } finally {
            // After a failure it would otherwise hold on to the data, while the next job needs the room.
            provenance.quietlyJoin();
        }
    }

    protected abstract C fit(Supplier<Provenance> provenance);

    /** The calibration rows after the steps, in their replicate groups. */
    protected final Samples samplesOf(UsableRows.AfterSteps stepped) {
        return Samples.grouped(data.with(stepped.all().spectra()).select(stepped.rows()), recipe.group());
    }

    /**
     * Warns of replicates that the first folds part, unless the recipe groups them.
     *
     * @param values equal for rows that may be replicates
     */
    protected final void warnIfParted(Samples samples, double[] values, List<int[]> folds, String figure) {
        if (recipe.group().isEmpty()) {
            ReplicateCheck.warnIfParted(
                    samples.data().spectra(), values, Folds.labels(folds, values.length), figure, notes);
        }
    }

    /** Warns of rows in use that check the model, yet repeat one of its calibration rows. */
    protected final void warnAcrossSets(int[] calibration, int[] inUse, String figure) {
        ReplicateCheck.warnAcrossSets(
                data, recipe.group(), calibration, usable.outsideCalibration(inUse), figure, notes);
    }

    protected final List<Note> notesSoFar() {
        return List.copyOf(collected);
    }
}
