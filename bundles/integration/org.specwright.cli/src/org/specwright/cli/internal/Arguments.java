package org.specwright.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.formula.Formula;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.Input;
import org.specwright.model.Analyser;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Recipe;
import org.specwright.model.profile.Profile;
import org.specwright.project.Outdated;
import picocli.CommandLine;

/** Turns the text of arguments into values, and puts the option or file in front of any complaint. */
final class Arguments {
    /** Stands in a field until the parser, which insists on the argument, fills it. */
    static final Path REQUIRED = Path.of("");

    static final String STEPS = "Pretreatment, such as%n\"savgol(window=21,derivative=1) | snv\".";
    static final String GROUP = "The column whose equal cells mark replicates, which may be \"sample\".";
    static final String ALPHA = "The significance level of the outlier limits; 0.05 if not given";
    static final String ROLES =
            "Roles of rows, counted from 1, in place of the \"set\" column's: \"outlier=3,17;validation=20-29\".";

    static final String DERIVE =
            "Add a property that is computed from others, such as%n\"protein_dm=protein*100/(100-moisture)\". May be repeated.";

    static final String ONE_PROPERTY = "Of a profile, the property whose model is meant.";

    static final String ACCEPT_MATCHES =
            "Also join the reference values whose names only look alike, such as CORN_001 and Corn-1. A run without it lists them.";

    private Arguments() {}

    static <T> T at(Object place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.in(String.valueOf(place));
        }
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "\"" + text + "\" cannot be the name of a file here (" + e.getReason() + ")");
        }
    }

    static List<Call> steps(String text) {
        return at("--steps", () -> {
            List<Call> calls = Call.parseChain(text);
            calls.forEach(call -> Registry.configure(ExtensionPoint.PREPROCESSORS, call));
            return calls;
        });
    }

    /** A call whose id and settings have been checked. */
    static Call call(String option, String text, ExtensionPoint<?> point) {
        return at(option, () -> {
            Call call = Call.parse(text);
            Registry.configure(point, call);
            return call;
        });
    }

    /** A regressor or a classifier. */
    static Call method(String text) {
        Call call = at("--method", () -> Call.parse(text));
        List<ExtensionPoint<?>> points = List.of(ExtensionPoint.REGRESSORS, ExtensionPoint.CLASSIFIERS);
        return call(
                "--method",
                text,
                points.stream()
                        .filter(point -> Registry.has(point, call.id()))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException("--method: There is no method \"" + call.id() + "\". Installed are: "
                                        + points.stream()
                                                .flatMap(point -> Registry.all(point).stream()
                                                        .map(Extension::id)
                                                        .sorted())
                                                .collect(Collectors.joining(", "))
                                        + ".")));
    }

    static double number(String option, String text) {
        double value = Numbers.parseTyped(text);
        if (Double.isNaN(value)) {
            throw new InputException(option + " takes a number, not \"" + text + "\".");
        }
        return value;
    }

    static double alpha(String text) {
        double alpha = text.isEmpty() ? Recipe.USUAL_ALPHA : number("--alpha", text);
        Recipe.requireSignificance(alpha);
        return alpha;
    }

    static <E extends Enum<E>> E choice(String option, String text, Class<E> type) {
        return Words.constant(text.strip().toLowerCase(Locale.ROOT), type)
                .orElseThrow(() -> new InputException(option + " takes one of "
                        + Words.list(EnumSet.allOf(type).stream().map(Words::of).toList()) + ", not \"" + text
                        + "\"."));
    }

    static Optional<String> optional(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** Warns of a project's model whose data set has changed since. */
    static Analyser analyser(Path file, Notes notes) {
        Analyser model = ModelFile.readAnalyser(file);
        Outdated.warn(file, model, notes);
        return model;
    }

    /** A quantification, or the model of one property of a profile. */
    static Model model(Path file, String property, Notes notes) {
        Profile profile = Profile.from(quantifier(file, notes));
        if (property.isEmpty() && profile.models().size() > 1) {
            throw new InputException(Note.warning(file + " is a profile of " + Words.list(profile.quantities())
                            + ". Name one of its properties.")
                    .settledBy(Remedy.Choice.PROPERTY));
        }
        return property.isEmpty() ? profile.models().get(0) : at(file, () -> profile.modelOf(property));
    }

    /** A quantification or a profile; any other model is refused. */
    static Analyser quantifier(Path file, Notes notes) {
        Analyser model = analyser(file, notes);
        if (!(model instanceof Model || model instanceof Profile)) {
            throw new InputException(
                    file + " is " + model.purpose().phrase() + ", but this needs a quantification model or a profile.");
        }
        return model;
    }

    static ClassModel identifier(Path file, Notes notes) {
        Analyser any = analyser(file, notes);
        if (any instanceof ClassModel model && model.identifies()) {
            return model;
        }
        throw new InputException(file + " is " + any.purpose().phrase() + ", but this needs an identification model.");
    }

    static List<Formula> formulas(String option, List<String> texts) {
        return at(option, () -> texts.stream().map(Formula::parse).toList());
    }

    /** What a model is called after its file. */
    static String nameOf(Path file) {
        return Input.stem(Input.of(file).name());
    }
}
