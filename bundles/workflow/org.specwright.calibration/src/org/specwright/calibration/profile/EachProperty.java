package org.specwright.calibration.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.formula.Formula;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.settings.PropertyNames;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.PropertyNotes;

/**
 * Does the same work for several properties in turn.
 *
 * @param strict whether a property that cannot be done ends the work; otherwise it is left out with a warning
 */
public record EachProperty(List<String> properties, boolean strict) {
    /** The work on one property. */
    @FunctionalInterface
    public interface Work<T> {
        T on(String property, Notes notes, Progress progress);
    }

    /** The measured properties of a profile. */
    public static EachProperty of(Profile profile, boolean strict) {
        return new EachProperty(profile.models().stream().map(Model::property).toList(), strict);
    }

    /** A result for each property that could be done. If none could, the first fault is thrown. */
    public <T> List<T> run(Work<T> work, Notes notes, Progress progress) {
        List<T> done = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        PropertyNotes said = new PropertyNotes();
        for (int i = 0; i < properties.size(); i++) {
            String property = properties.get(i);
            try {
                done.add(work.on(
                        property,
                        said.of(property),
                        new Named(property, ProgressPart.of(progress, i, properties.size()))));
            } catch (InputException fault) {
                faults.add(fault.in(property));
                if (strict) {
                    throw faults.get(0);
                }
                said.of(property).add(Note.warning("Left out. " + fault.getMessage()));
            }
        }
        if (done.isEmpty()) {
            throw faults.isEmpty() ? new InputException("Choose at least one property.") : faults.get(0);
        }
        said.all().forEach(notes::add);
        return done;
    }

    /** The method for one property: one that learns several together is given the others, unless it names some. */
    public Call methodFor(String property, Call method) {
        return Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings().stream()
                .filter(field ->
                        field.about().properties() && !method.arguments().containsKey(field.key()))
                .findFirst()
                .map(field -> method.with(
                        field.key(),
                        PropertyNames.text(properties.stream()
                                .filter(other -> !other.equals(property))
                                .toList())))
                .orElse(method);
    }

    /** Refuses, before any model is built, derived properties that could not be added to them. */
    public void requireDerivable(List<Formula> formulas) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(properties.stream(), formulas.stream().map(Formula::name)).forEach(name -> {
            if (!known.add(name.strip())) {
                throw new InputException("\"" + name + "\" is named twice. Give each property its own name.");
            }
        });
        formulas.forEach(formula -> formula.inputs().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> {
                    throw new InputException("The expression of \"" + formula.name() + "\" needs \"" + name
                            + "\", which is not among the properties: " + Words.list(properties, 30) + ".");
                }));
    }

    private record Named(String property, Progress part) implements Progress {
        @Override
        public boolean isCancelled() {
            return part.isCancelled();
        }

        @Override
        public void report(String task, double fraction) {
            part.report(property + ": " + task, fraction);
        }

        @Override
        public void adviseIfLong(Note advice) {
            part.adviseIfLong(advice);
        }
    }
}
