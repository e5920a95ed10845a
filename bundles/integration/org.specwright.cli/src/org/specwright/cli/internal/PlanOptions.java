package org.specwright.cli.internal;

import java.util.OptionalDouble;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.rows.Split;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.model.result.ResultLimits;
import picocli.CommandLine.Option;

/** The options that make up a {@link Plan}. {@link RebuildCommand} writes the same ones. */
final class PlanOptions {

    @Option(names = "--steps", paramLabel = "STEPS", description = Arguments.STEPS)
    private String steps = "";

    @Option(
            names = "--select",
            paramLabel = "SELECTOR",
            description =
                    "Choose variables after the steps, and again in every fold: \"spa(max=20)\", fspa, ipls, uve and others.")
    private String selector = "";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "Such as pls (the default; it suggests the components), \"pls(components=4)\", pcr, mlr, ridge, kernel-ridge, gpr, svr or local-pls. Each takes transform=sqrt or log. "
                            + "To identify: \"svm(threshold=0.5)\", pls-da or simca. To qualify: one-class-svm.")
    private String method = "pls";

    @Option(
            names = "--cv",
            paramLabel = "CV",
            description =
                    "loo (the default; 5 folds for classes and for slow methods),%n\"duplex(folds=5)\",%n\"random(folds=5,repeats=10,seed=1)\",%n\"column(name=fold)\" or none.")
    private String crossValidation = "";

    @Option(names = "--group", paramLabel = "COLUMN", description = Arguments.GROUP)
    private String group = "";

    @Option(
            names = "--split",
            paramLabel = "SPLIT",
            description = "First deal out the calibration and validation rows, such as by \"duplex(validation=0.25)\".")
    private String split = "";

    @Option(names = "--roles", paramLabel = "ROLES", description = Arguments.ROLES)
    private String roles = "";

    @Option(
            names = "--refit",
            description =
                    "Once the validation rows have judged the model, fit it again with them. RMSEP stays that of the first fit.")
    private boolean refit;

    @Option(
            names = "--search-allowance",
            paramLabel = "FACTOR",
            description =
                    "For a recipe that a search has picked: the factor on its expected error and intervals, as inspect gives it, or unknown.")
    private String allowance = "";

    @Option(names = "--alpha", paramLabel = "LEVEL", description = Arguments.ALPHA + ", and 0.01 in identification.")
    private String alpha = "";

    @Option(
            names = "--laboratory-error",
            paramLabel = "SEL",
            description = "The standard error of the reference method, for the advice.")
    private String laboratoryError = "";

    @Option(
            names = "--warning-limits",
            paramLabel = "LOW..HIGH",
            description = "Flag results outside these. Either end may be left open.")
    private String warningLimits = "";

    @Option(names = "--action-limits", paramLabel = "LOW..HIGH", description = "The same, for graver deviations.")
    private String actionLimits = "";

    /** As far as it can be known, and checked, before any data are read. */
    Plan plan(String property) {
        Call call = Arguments.method(method);
        if (refit && ClassPlans.classifies(call)) {
            throw new InputException("--refit is for models that predict a quantity. Leave it out.");
        }
        Recipe usual = ClassPlans.classifies(call)
                ? ClassPlans.recipe(property, call)
                : Recipe.of(property).changingMethod(call);
        Recipe recipe = usual.withSteps(Arguments.steps(steps))
                .withSelector(Arguments.optional(selector)
                        .map(text -> Arguments.call("--select", text, ExtensionPoint.SELECTORS)))
                .withCrossValidation(
                        crossValidation.isEmpty()
                                ? usual.crossValidation()
                                : Arguments.call("--cv", crossValidation, ExtensionPoint.FOLDS))
                .withGroup(Arguments.optional(group))
                .withAlpha(alpha.isEmpty() ? usual.alpha() : Arguments.alpha(alpha));
        return Plan.of(recipe)
                .withRoles(Arguments.at("--roles", () -> RoleList.parse(roles)), "")
                .refitting(refit)
                .withAllowance(allowance())
                .withLaboratoryError(
                        laboratoryError.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Arguments.number("--laboratory-error", laboratoryError)))
                .with(new ResultLimits(
                        Arguments.at("--warning-limits", () -> ResultLimits.Bounds.parse(warningLimits)),
                        Arguments.at("--action-limits", () -> ResultLimits.Bounds.parse(actionLimits))));
    }

    private OptionalDouble allowance() {
        return allowance.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        allowance.equals(RebuildCommand.UNKNOWN)
                                ? Double.NaN
                                : Arguments.number("--search-allowance", allowance));
    }

    private static String onlyCandidate(Plan plan, DataSet data) {
        return switch (ClassPlans.purposeOf(plan.recipe().method())) {
            case IDENTIFICATION -> ProductLabels.onlyCandidate(data);
            case QUALIFICATION -> "";
            default -> ReferenceValues.onlyCandidate(data);
        };
    }

    /** Refuses what cannot be the same for several properties. */
    Plan sharedPlan() {
        Plan plan = plan("");
        if (ClassPlans.classifies(plan)) {
            throw new InputException("A profile is of quantities, but "
                    + plan.recipe().method().id() + " tells products apart. Name one column with --property.");
        }
        if (!(allowance + laboratoryError + warningLimits + actionLimits).isEmpty()) {
            throw new InputException(
                    "Limits, the laboratory's error and the allowance differ from property to property. Build the profile without them, and set its limits with: specwright profile");
        }
        return plan;
    }

    /** Settles the property and the split. */
    Plan complete(Plan plan, DataSet data, Notes notes, Progress progress) {
        String property = plan.recipe().property();
        Plan named = plan.with(plan.recipe()
                .withProperty(
                        property.isEmpty()
                                ? onlyCandidate(plan, data)
                                : data.column(property).name()));
        return split.isEmpty()
                ? named
                : Split.of(named, data, Arguments.call("--split", split, ExtensionPoint.SPLITTERS), notes, progress);
    }
}
