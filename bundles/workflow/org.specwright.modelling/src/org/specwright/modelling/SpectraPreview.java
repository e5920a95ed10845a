package org.specwright.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.plot.Colouring;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Marks;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;

/** The spectra after a plan's steps. It needs no model, so it can be shown while none can be built. */
public record SpectraPreview(Axis axis, Plot plot) {
    public static SpectraPreview of(DataSet data, Plan plan, Progress progress) {
        List<Call> steps = plan.recipe().steps();
        List<Role> roles = plan.rolesIn(data);
        double[] reference = data.column(plan.recipe().property()).numbers();
        int[] shown = ModelPlots.shownRows(roles, reference);
        int[] calibration = Arrays.stream(shown)
                .filter(row -> roles.get(row) == Role.CALIBRATION)
                .toArray();
        Training training =
                new Training(data.spectra().select(calibration), Optional.of(Vectors.select(reference, calibration)));
        Spectra treated = Treatment.fit(steps, training, Notes.NONE, progress)
                .treatment()
                .apply(data.spectra().select(shown), progress)
                .spectra();
        Marks marks = Marks.of(shown, data.spectra().names(), Colouring.byRole(roles));
        return new SpectraPreview(
                treated.axis(),
                new Plot(
                        steps.isEmpty() ? "Spectra" : "Treated spectra",
                        Scale.of(treated.axis()),
                        Scale.of(steps.isEmpty() ? treated.signal().title() : "Treated signal"),
                        List.of(new Layer.Curves(treated.axis(), treated.values(), marks))));
    }
}
