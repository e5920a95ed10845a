package org.specwright.calibration.plots;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.plan.Plan;
import org.specwright.plot.Colouring;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The spectra after a plan's steps. It needs no model, so it can be shown while none can be built. */
public record SpectraPreview(Axis axis, Plot plot) {
    /** The rows with a reference value, by role. */
    public static SpectraPreview of(DataSet data, Plan plan, Progress progress) {
        List<Role> roles = plan.rolesIn(data);
        double[] reference = data.column(plan.recipe().property()).numbers();
        int[] shown = ModelPlots.shownRows(roles, reference);
        int[] calibration = Arrays.stream(shown)
                .filter(row -> roles.get(row) == Role.CALIBRATION)
                .toArray();
        Training training = new Training(data.spectra(), Optional.of(reference)).select(calibration);
        Spectra treated = Treatment.fit(plan.recipe().steps(), training, Notes.NONE, progress)
                .treatment()
                .apply(data.spectra().select(shown), progress)
                .spectra();
        return of(
                treated,
                plan,
                MarkedOutliers.of(Marks.of(shown, data.spectra().names(), Colouring.byRole(roles)), roles));
    }

    static SpectraPreview of(Spectra shown, Plan plan, MarkedOutliers marks) {
        return new SpectraPreview(
                shown.axis(), plot(shown, !plan.recipe().steps().isEmpty(), marks));
    }

    static Plot plot(Spectra shown, boolean treated, MarkedOutliers marks) {
        return new Plot(
                treated ? "Treated spectra" : "Spectra",
                Scale.of(shown.axis()),
                Scale.of(treated ? "Treated signal" : shown.signal().title()),
                List.of(marks.curves(shown)));
    }
}
