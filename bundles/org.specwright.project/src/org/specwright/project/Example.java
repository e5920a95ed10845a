package org.specwright.project;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Plan;
import org.specwright.project.SimulatedGrain.Fault;

/** The example project. All of its spectra and reference values are simulated. */
public final class Example {
    public static final String NAME = "Example (simulated)";
    public static final String DATA_SET_NAME = "Simulated grain";
    public static final String NEW_SAMPLES_NAME = "Simulated new samples";
    public static final String MODEL_NAME = "Protein";

    private static final String ORIGIN = "Simulated by Specwright from the Beer-Lambert law, with scatter and noise";
    private static final int SAMPLES = 120;
    private static final int NEW_SAMPLES = 24;

    private Example() {}

    /** Every fourth sample validates. Three calibration samples are outliers, left unmarked for the user to find. */
    public static DataSet dataSet() {
        Map<Integer, Fault> faults = Map.of(17, Fault.CONTAMINATED, 58, Fault.WET, 91, Fault.WRONG_REFERENCE);
        return new SimulatedGrain(1)
                .measure("G", SAMPLES, faults)
                .withRoles(IntStream.rangeClosed(1, SAMPLES)
                        .mapToObj(number -> number % 4 == 0 ? Role.VALIDATION : Role.CALIBRATION)
                        .toList());
    }

    /** Further samples to predict, of which one is contaminated. */
    public static DataSet newSamples() {
        return new SimulatedGrain(2).measure("N", NEW_SAMPLES, Map.of(9, Fault.CONTAMINATED));
    }

    public static Plan plan() {
        Recipe recipe = Recipe.of("protein").withSteps(Call.parseChain("savgol(window=11,derivative=1) | snv"));
        return Plan.of(recipe).withLaboratoryError(OptionalDouble.of(SimulatedGrain.PROTEIN_ERROR));
    }

    /** Creates the project in a new or empty folder, and leaves it open. */
    public static Project create(Path folder) {
        DataSet data = dataSet();
        Project project = Project.create(folder, NAME);
        try {
            Item grain = project.addData(DATA_SET_NAME, data, ORIGIN);
            project.addData(NEW_SAMPLES_NAME, newSamples(), ORIGIN);
            Item model = project.addModel(MODEL_NAME, grain, plan());
            project.saveModel(
                    model,
                    Calibration.run(data, plan(), grain.id(), Progress.NONE).model());
            return project;
        } catch (RuntimeException e) {
            project.close();
            throw e;
        }
    }
}
