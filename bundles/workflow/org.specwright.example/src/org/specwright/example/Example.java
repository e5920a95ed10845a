package org.specwright.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.formula.Formula;
import org.specwright.core.recipe.Call;
import org.specwright.example.SimulatedGrain.Fault;
import org.specwright.model.ClassModel;
import org.specwright.model.Hierarchy;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;
import org.specwright.model.result.Notation;
import org.specwright.project.Item;
import org.specwright.project.Project;

/** The example project. All of its spectra and reference values are simulated. */
public final class Example {
    public static final String NAME = "Example (simulated)";
    public static final String DATA_SET_NAME = "Simulated grain";
    public static final String NEW_SAMPLES_NAME = "Simulated new samples";
    public static final String SECOND_INSTRUMENT_NAME = "Simulated second instrument";
    public static final String MODEL_NAME = "Protein";

    public static final String PROFILE_NAME = "Grain";
    public static final String GOODS_NAME = "Simulated deliveries";
    public static final String IDENTIFICATION_NAME = "Product";
    public static final String HIERARCHY_NAME = "Incoming goods";

    private static final String ORIGIN = "Simulated by Specwright from the Beer-Lambert law, with scatter and noise";
    private static final int SAMPLES = 120;
    private static final int NEW_SAMPLES = 24;

    private Example() {}

    /** Every fourth sample validates. Three calibration samples are outliers, left unmarked for the user to find. */
    public static DataSet dataSet() {
        return dataSet(new SimulatedGrain(1));
    }

    /** The validation samples on another spectrometer. Two in five are held back to test a transfer. */
    public static DataSet secondInstrument() {
        SimulatedGrain first = new SimulatedGrain(1);
        DataSet all = dataSet(first);
        int[] rows = Role.VALIDATION.rowsIn(all.roles());
        return new SecondInstrument()
                .measure(
                        all.select(rows),
                        Arrays.stream(rows).mapToObj(first.grains()::get).toList())
                .withRoles(IntStream.range(0, rows.length)
                        .mapToObj(i -> i % 5 < 3 ? Role.CALIBRATION : Role.TEST)
                        .toList());
    }

    private static DataSet dataSet(SimulatedGrain simulation) {
        Map<Integer, Fault> faults = Map.of(17, Fault.CONTAMINATED, 58, Fault.WET, 91, Fault.WRONG_REFERENCE);
        return simulation
                .measure("G", SAMPLES, faults)
                .withRoles(IntStream.rangeClosed(1, SAMPLES)
                        .mapToObj(number -> number % 4 == 0 ? Role.VALIDATION : Role.CALIBRATION)
                        .toList());
    }

    /** Further samples to predict, of which one is contaminated. */
    public static DataSet newSamples() {
        return new SimulatedGrain(2).measure("N", NEW_SAMPLES, Map.of(9, Fault.CONTAMINATED));
    }

    /** Samples of four products, of which the wheat is like that of the other data sets. */
    public static DataSet deliveries() {
        return SimulatedGoods.dataSet();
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
            Model protein =
                    Calibration.run(data, plan(), grain.id(), Progress.NONE).model();
            project.saveModel(model, protein);
            addProducts(project, Hierarchy.of(model.name(), model.id(), protein));
            project.addProfile(
                    PROFILE_NAME,
                    profile(data, grain, Property.Measured.of(protein).from(model.id())));
            project.addData(SECOND_INSTRUMENT_NAME, secondInstrument(), ORIGIN);
            return project;
        } catch (RuntimeException e) {
            project.close();
            throw e;
        }
    }

    /** The protein model, two more by the same steps, and protein on dry matter. */
    private static Profile profile(DataSet data, Item grain, Property.Measured protein) {
        Stream<Property> others = Stream.of("moisture", "oil")
                .map(name -> Plan.of(plan().recipe().withProperty(name)))
                .map(plan -> Property.Measured.of(
                        Calibration.run(data, plan, grain.id(), Progress.NONE).model()));
        Property dry = Property.Derived.of(new Formula("protein_dm", "protein*100/(100-moisture)"));
        return new Profile(Stream.concat(Stream.of(protein, dry), others)
                .map(each -> each.with(new Notation("%", OptionalInt.of(1))))
                .toList());
    }

    /** An identification of four products, and a hierarchy in which wheat goes on to the protein model. */
    private static void addProducts(Project project, Hierarchy protein) {
        DataSet data = deliveries();
        Item goods = project.addData(GOODS_NAME, data, ORIGIN);
        Plan plan = Plan.of(ClassPlans.recipe(SimulatedGoods.COLUMN, ClassPlans.USUAL_IDENTIFIER)
                .withSteps(plan().recipe().steps()));
        Item item = project.addModel(IDENTIFICATION_NAME, goods, plan);
        ClassModel model = ClassCalibration.run(data, plan, Origin.of(goods.id()), Progress.NONE)
                .model();
        project.saveModel(item, model);
        project.addHierarchy(
                HIERARCHY_NAME, Hierarchy.of(item.name(), item.id(), model).with(SimulatedGoods.WHEAT, protein));
    }
}
