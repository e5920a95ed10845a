package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.project.Item;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Script;

/**
 * All that the validation editor is asked to work out, for any thread.
 *
 * @param models the editor's own comes first
 */
record ValidationJob(List<Candidate> models, Samples samples, Optional<Corrector> corrector) {
    record Candidate(Item item, String name, Function<Progress, Model> model) {
        static Candidate of(Item item) {
            return new Candidate(item, item.name(), CurrentModel.of(item));
        }

        Model build(Progress progress) {
            try {
                return model.apply(progress);
            } catch (InputException e) {
                throw e.in(name);
            }
        }
    }

    /** The editor's own model, corrected if that was asked for. It needs no samples to validate on. */
    static Function<Progress, Model> model(Item own, ValidationChoices choices) {
        Candidate candidate = Candidate.of(own);
        Optional<Corrector> corrector = corrector(choices);
        return progress -> {
            Model model = candidate.build(progress);
            return corrector
                    .map(line -> line.fit(model, Notes.NONE, progress).model())
                    .orElse(model);
        };
    }

    /** The same, with a record of its validation on the chosen samples, if there are any that it can be validated on. */
    static Function<Progress, Model> validated(Item own, ValidationChoices choices) {
        Function<Progress, Model> unchecked = model(own, choices);
        if (SampleSource.named(choices.samples().source()).isEmpty()) {
            return unchecked;
        }
        ValidationJob alone = of(own, choices.withOthers(List.of()));
        return progress -> {
            try {
                Outcome outcome = alone.run(progress);
                Validation set = outcome.entry().validation();
                // A model's own held-back rows are on its record already.
                return outcome.cautions().isEmpty() && !alone.samples.areOwnData(set.model())
                        ? SetAdvice.recordedIn(set.model(), set, "the samples of " + set.source())
                        : set.model();
            } catch (InputException saidInTheEditor) {
                return unchecked.apply(progress);
            }
        };
    }

    static ValidationJob of(Item own, ValidationChoices choices) {
        return new ValidationJob(
                Stream.concat(Stream.of(own), ModelList.chosen(own, choices).stream())
                        .map(Candidate::of)
                        .toList(),
                Samples.of(choices.samples(), ValidationPart.NO_SAMPLES),
                corrector(choices));
    }

    Outcome run(Progress progress) {
        List<Comparison.Named> named = new ArrayList<>();
        models.forEach(each -> named.add(new Comparison.Named(each.name(), each.build(progress))));
        Comparison.Named own = named.get(0);
        List<Note> notes = new ArrayList<>();
        Samples.Read read = samples.readToValidate(own.model(), Notes.to(notes::add), progress);
        List<String> ofCorrection = new ArrayList<>();
        Optional<Corrector.Fitted> fitted = corrector.map(
                line -> line.fit(own.model(), read, note -> ofCorrection.add("Correction: " + note), progress));
        fitted.ifPresent(line -> named.add(1, new Comparison.Named(own.name() + " (corrected)", line.model())));
        Comparison comparison = Comparison.run(named, read.data(), read.rows(), read.origin(), progress);
        notes.addAll(comparison.notes());
        int[] judged = comparison.entries().get(0).validation().rows();
        Optional<Note> overlap = fitted.flatMap(line -> line.cautionOn(samples.source(), judged));
        return new Outcome(
                read,
                (overlap.isPresent() ? comparison.unfair() : comparison).with(notes),
                fitted.isPresent() ? 1 : 0,
                overlap.stream().toList(),
                ofCorrection);
    }

    /** The commands that work out what {@link #run} does. */
    Script script(Progress progress) {
        Script script = new Script();
        List<String> files = new ArrayList<>();
        models.forEach(each -> files.add(script.model(each.item(), each.build(progress))));
        Model own = models.get(0).build(progress);
        corrector.ifPresent(line -> {
            Samples.Read fittedTo = line.fit(own, Notes.NONE, progress).read();
            files.add(1, script.newModelFile(models.get(0).name() + " corrected"));
            script.add(words(
                    Stream.of("correct", files.get(0)),
                    fittedTo.arguments(),
                    Stream.of("--method", Words.of(line.method()), "-o", files.get(1))));
        });
        script.add(words(
                Stream.of(files.size() > 1 ? "compare" : "validate"),
                files.stream(),
                samples.readToValidate(own, Notes.NONE, progress).arguments()));
        return script;
    }

    static Optional<Corrector> corrector(ValidationChoices choices) {
        return choices.correction()
                .map(method -> new Corrector(
                        method, Samples.of(choices.fittedTo(), "Choose the samples to fit the correction to.")));
    }

    static List<String> words(Stream<String> first, Stream<String> second, Stream<String> third) {
        return Stream.concat(first, Stream.concat(second, third)).toList();
    }
}
