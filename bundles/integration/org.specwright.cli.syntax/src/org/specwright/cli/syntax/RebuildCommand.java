package org.specwright.cli.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;
import org.specwright.model.result.ResultLimits;
import org.specwright.project.Names;

/** The command line that builds a model again. */
public final class RebuildCommand {

    /** Stands for the allowance of a search that was not repeated. */
    public static final String UNKNOWN = "unknown";

    private RebuildCommand() {}

    /** Where the caller knows no name for the model file. */
    public static String of(Calibrated model) {
        return of(model, "model." + ModelFile.EXTENSION);
    }

    /** For one model of a profile, into a file that is named after its property. */
    public static String ofPart(Calibrated model) {
        return of(model, Names.stem(model.plan().recipe().property()) + "." + ModelFile.EXTENSION);
    }

    /** For the data as the model's provenance names them. */
    public static String of(Calibrated model, String modelFile) {
        return of(model, model.provenance().origin(), modelFile);
    }

    /**
     * The transfer alone, from one model file to another.
     *
     * @param files gives the file for each name of data in the record
     */
    public static String of(TransferRecord moved, String originalFile, UnaryOperator<String> files, String modelFile) {
        return ShellLine.line(arguments(moved, originalFile, files, modelFile));
    }

    /** The arguments of {@code calibrate}, unquoted. */
    public static List<String> arguments(Plan plan, Origin data, String modelFile) {
        Recipe recipe = plan.recipe();
        List<String> words = new ArrayList<>(List.of("calibrate", path(data.name())));
        words.addAll(data.options());
        add(words, "--property", recipe.property());
        add(words, "--steps", Call.chainText(recipe.steps()));
        add(words, "--select", recipe.selector().map(Call::toString).orElse(""));
        add(words, "--method", recipe.method().toString());
        add(words, "--cv", recipe.crossValidation().toString());
        add(words, "--group", recipe.group().orElse(""));
        add(
                words,
                "--alpha",
                recipe.alpha() == Recipe.USUAL_ALPHA && !ClassPlans.classifies(plan)
                        ? ""
                        : Numbers.exact(recipe.alpha()));
        add(words, "--roles", RoleList.text(plan.roles()));
        if (plan.refits()) {
            words.add("--refit");
        }
        plan.allowance()
                .ifPresent(factor ->
                        add(words, "--search-allowance", plan.lacksAllowance() ? UNKNOWN : Numbers.exact(factor)));
        plan.laboratoryError().ifPresent(error -> add(words, "--laboratory-error", Numbers.exact(error)));
        add(words, "--warning-limits", plan.resultLimits().warning().toString());
        add(words, "--action-limits", plan.resultLimits().action().toString());
        add(words, "-o", path(modelFile));
        return words;
    }

    /** The arguments of {@code profile}, given the file of each of its models. */
    public static List<String> arguments(Profile profile, List<String> parts, String modelFile) {
        List<String> words = new ArrayList<>(List.of("profile"));
        parts.forEach(part -> words.add(path(part)));
        profile.derivations()
                .forEach(
                        each -> add(words, "--derive", each.property().formula().toString()));
        for (Property each : profile.properties()) {
            ResultLimits inherited =
                    each instanceof Property.Measured own ? own.model().plan().resultLimits() : ResultLimits.NONE;
            BiConsumer<String, String> give = (option, value) -> add(words, option, each.name() + "=" + value);
            Stream.of(each.notation().unit())
                    .filter(unit -> !unit.isEmpty())
                    .forEach(unit -> give.accept("--unit", unit));
            each.notation().decimals().ifPresent(count -> give.accept("--decimals", String.valueOf(count)));
            if (!each.limits().equals(inherited)) {
                give.accept("--warning-limits", each.limits().warning().toString());
                give.accept("--action-limits", each.limits().action().toString());
            }
            add(words, "--first", each.name());
        }
        add(words, "-o", path(modelFile));
        return words;
    }

    /** The origin of a second instrument's data, of which a transfer uses only these samples, beside those of further instruments. */
    public static Origin using(Origin secondary, List<String> samples, List<Path> further) {
        List<String> words = new ArrayList<>(secondary.options());
        samples.forEach(name -> add(words, "--use", name));
        further.forEach(file -> add(words, "--also", path(file.toString())));
        return new Origin(secondary.name(), words);
    }

    private static String of(Calibrated any, Origin data, String modelFile) {
        List<List<String>> commands = new ArrayList<>(List.of(arguments(any.plan(), data, modelFile)));
        any.provenance().transfer().ifPresent(moved -> {
            moved.earlierCorrection().ifPresent(correction -> commands.add(arguments(correction, modelFile)));
            commands.add(arguments(moved, modelFile, UnaryOperator.identity(), modelFile));
        });
        if (any instanceof Model model) {
            model.correction().ifPresent(correction -> commands.add(arguments(correction, modelFile)));
        }
        return commands.stream().map(ShellLine::line).collect(Collectors.joining(" && "));
    }

    private static List<String> arguments(Correction correction, String modelFile) {
        List<String> words = new ArrayList<>(
                List.of("correct", path(modelFile), path(correction.origin().name())));
        words.addAll(correction.origin().options());
        words.addAll(List.of("--method", Words.of(correction.method()), "-o", path(modelFile)));
        return words;
    }

    private static List<String> arguments(
            TransferRecord moved, String originalFile, UnaryOperator<String> files, String modelFile) {
        Function<TransferRecord.Data, String> file =
                data -> path(files.apply(data.origin().name()));
        List<String> words = new ArrayList<>(List.of("transfer", path(originalFile)));
        add(words, "--primary", file.apply(moved.primary()));
        add(words, "--secondary", file.apply(moved.secondary()));
        moved.calibration().ifPresent(data -> add(words, "--calibration", file.apply(data)));
        words.addAll(moved.secondary().origin().options());
        add(words, "--method", moved.method());
        add(words, "-o", path(modelFile));
        return words;
    }

    private static void add(List<String> words, String option, String value) {
        if (value.startsWith("-")) {
            words.add(option + "=" + value);
        } else if (!value.isEmpty()) {
            words.addAll(List.of(option, value));
        }
    }

    private static String path(String file) {
        return file.startsWith("-") ? "./" + file : file;
    }
}
