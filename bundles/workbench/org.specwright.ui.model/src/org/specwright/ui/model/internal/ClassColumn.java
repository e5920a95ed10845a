package org.specwright.ui.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.ThresholdSlider;

/** The left of a class model's editor: all that the user decides, in the order of the work. */
final class ClassColumn {

    private static final String THRESHOLD = "threshold";

    private final Draft draft;
    private final ChoiceField<String> products;
    private final ChoiceField<Optional<String>> group;
    private final SplitField split;
    private final Remark counts;
    private final LinkField negatives;
    private final LinkField choose;
    private final StepsSection steps;
    private final Chooser method;
    private final Chooser crossValidation;

    private final ThresholdSlider threshold;
    private final NumberField alpha;
    private final ChoiceField<String> shownSet;
    private Map<String, Double> chosen = Map.of();
    private int[] spectralOutliers = new int[0];
    private boolean failed;

    ClassColumn(Composite column, Draft draft, Consumer<Double> preview, Consumer<String> showSet) {
        this.draft = draft;
        Composite samples = new Section(column, "Samples", true).body();
        products = new ChoiceField<>(
                samples,
                "Products",
                name -> name.isEmpty() ? "None" : name,
                name -> change("Change products", recipe -> recipe.withProperty(name)));
        products.setHelp("The column that names each sample's product.");
        group = new ChoiceField<>(
                samples,
                "Replicates",
                name -> name.orElse("None"),
                name -> change("Change replicates", recipe -> recipe.withGroup(name)));
        group.setHelp("The column whose equal cells mark spectra of one sample. No split or fold parts them.");
        split = new SplitField(samples, draft);
        counts = new Remark(samples, Tone.QUIET).reserving(2);
        choose = new LinkField(samples, "", () -> ProductTicks.ask(draft));
        choose.set("Add or remove products…");
        negatives = new LinkField(
                samples,
                "",
                () -> draft.edit("Mark as negative", plan -> plan.withRole(spectralOutliers, Role.NEGATIVE)));
        negatives.setHelp("The calibration spectra beyond a limit of the influence plot then have to fail.");
        negatives.set("No spectral outliers");
        negatives.setEnabled(false);
        steps = new StepsSection(column, draft);

        Composite decision = new Section(column, "Decision", true).body();
        threshold = new ThresholdSlider(
                decision,
                preview,
                value -> draft.edit("Change threshold", plan -> ClassPlans.withThreshold(plan, value)));
        alpha = NumberField.required(
                decision,
                "Significance",
                value -> draft.editRecipe("Change significance", recipe -> recipe.withAlpha(value)));
        alpha.setHelp(
                "The share of genuine samples that a product's own model may reject, such as 0.01. A higher one keeps more strangers out.");
        shownSet = new ChoiceField<>(decision, "Matrix of", Words::capitalised, showSet);

        Composite classifier = new Section(column, "Classifier", true).body();
        method = new Chooser(
                classifier,
                "Method",
                ExtensionPoint.CLASSIFIERS,
                call -> draft.editRecipe(
                        "Change method", recipe -> recipe.withMethod(withThresholdOf(recipe.method(), call))));

        crossValidation = new Chooser(
                classifier,
                "Cross-validation",
                ExtensionPoint.FOLDS,
                call -> draft.editRecipe("Change cross-validation", recipe -> recipe.withCrossValidation(call)));
    }

    void show() {
        DataSet data = draft.data().get();
        Recipe recipe = draft.recipe();
        products.set(ProductLabels.possible(data), recipe.property());
        group.set(ChoiceField.withNone(data.labelNames()), recipe.group());
        boolean identifies = thresholdOf(recipe.method()).isPresent();
        Forms.reveal(products, identifies || !recipe.property().isEmpty() || failed);
        Forms.reveal(negatives, !identifies);
        Forms.reveal(choose, identifies);
        split.show();
        steps.show();
        showChosen(Map.of());
        method.set(recipe.method());
        showThreshold(recipe.method());
        crossValidation.set(recipe.crossValidation());
        draft.offerColumns(crossValidation.form());
        alpha.set(recipe.alpha());
        boolean library = identifies && ClassPlans.searchesALibrary(recipe.method());
        Forms.reveal(alpha, !library);
        Forms.reveal(crossValidation, !library);
    }

    void show(ClassResults results, String set) {
        ClassCalibration calibration = results.calibration();
        ClassModel model = calibration.model();
        List<Role> roles = calibration.roles();
        threshold.set(model.threshold());
        failed = false;
        counts.set((model.identifies() ? Words.count(model.products().size(), "product") + ": " : "")
                + RoleList.tally(roles));
        showChosen(model.chosen());
        shownSet.set(results.sets().stream().map(Assessment::set).toList(), set);
        shownSet.setEnabled(results.sets().size() > 1);
        spectralOutliers = Arrays.stream(results.exploration().outliers())
                .filter(row -> roles.get(row) == Role.CALIBRATION)
                .toArray();
        negatives.set(
                spectralOutliers.length == 0
                        ? "No spectral outliers"
                        : "Mark " + Words.count(spectralOutliers.length, "spectral outlier") + " as negative");
        negatives.setEnabled(spectralOutliers.length > 0);
    }

    void showFailure() {
        counts.set("");

        failed = true;
        Forms.reveal(products, true);
        negatives.setEnabled(false);
    }

    /** What the classifier chose for a setting that was left open stands in that setting's field. */
    private void showChosen(Map<String, Double> found) {
        SettingsForm form = method.form();
        chosen.keySet().forEach(key -> form.suggest(key, "automatic", List.of()));
        chosen = found;
        found.forEach((key, value) -> form.suggest(key, Numbers.rounded(value, 4) + ", as found", List.of()));
        Double unit = found.get("unit-length");
        form.suggest("length", unit == null ? "" : unit > 0 ? "unit" : "keep", List.of());
    }

    /** From the recipe, so that it is right before the first result and after a failure. */
    private void showThreshold(Call classifier) {
        OptionalDouble value = thresholdOf(classifier);
        threshold.set(value);
        if (value.isPresent()) {
            method.form().hide(THRESHOLD);
        }
    }

    /** The threshold belongs to the decision, so it stays when another classifier is tried. */
    private static Call withThresholdOf(Call earlier, Call chosen) {
        String kept = earlier.arguments().get(THRESHOLD);
        return kept != null
                        && !chosen.id().equals(earlier.id())
                        && thresholdOf(chosen).isPresent()
                ? chosen.with(THRESHOLD, kept)
                : chosen;
    }

    private static OptionalDouble thresholdOf(Call classifier) {
        try {
            return ClassPlans.threshold(classifier);
        } catch (InputException | PluginException saidUnderTheForm) {
            return OptionalDouble.empty();
        }
    }

    private void change(String label, UnaryOperator<Recipe> change) {
        split.editAndSplitAgain(label, change);
    }
}
