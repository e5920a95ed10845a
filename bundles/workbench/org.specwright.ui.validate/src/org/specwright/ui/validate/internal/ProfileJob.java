package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Script;

/** All that the validation editor of a profile is asked to work out, for any thread. */
record ProfileJob(
        Item item, Function<Progress, Analyser> original, Supplier<Samples> samples, Optional<Corrector> corrector) {
    /** @param cautions what makes the figures misleading */
    record Found(ProfileValidation validation, Samples.Read read, List<Note> cautions, List<Note> ofCorrection) {}

    private record Corrected(Profile profile, List<Corrector.Fitted> fits, List<Note> notes) {}

    /** Ask on the UI thread. Missing samples are a fault only of the work that needs them. */
    static ProfileJob of(Item item, ValidationChoices choices) {
        Optional<Samples> chosen = SampleSource.named(choices.samples().source())
                .map(any -> Samples.of(choices.samples(), ValidationPart.NO_SAMPLES));
        return new ProfileJob(
                item,
                CurrentModel.any(item),
                () -> chosen.orElseThrow(() -> new InputException(ValidationPart.NO_SAMPLES)),
                ValidationJob.corrector(choices));
    }

    Profile model(Progress progress) {
        return corrected(progress).profile();
    }

    /** With a record of its validation, if there are samples that it can be validated on. */
    Profile validated(Progress progress) {
        try {
            Found found = run(progress);
            return found.validation()
                    .recordedIn(model ->
                            found.cautions().isEmpty() && !samples.get().areOwnData(model));
        } catch (InputException saidInTheEditor) {
            return model(progress);
        }
    }

    Found run(Progress progress) {
        Corrected corrected = corrected(progress);
        Set<Note> ofReading = new LinkedHashSet<>();
        List<Samples.Read> reads = new ArrayList<>();
        ProfileValidation validation = ProfileValidation.run(
                corrected.profile(),
                model -> {
                    Samples.Read read = samples.get().readToValidate(model, Notes.to(ofReading::add), progress);
                    reads.add(read);
                    return new ProfileValidation.Trial(read.data(), read.rows(), read.origin());
                },
                progress);
        List<Note> cautions = corrected.fits().stream()
                .flatMap(
                        fit -> validation
                                .of(fit.model().property())
                                .flatMap(set -> fit.cautionOn(samples.get().source(), set.rows()))
                                .stream())
                .distinct()
                .toList();
        return new Found(
                validation,
                reads.get(0),
                cautions,
                Stream.concat(ofReading.stream(), corrected.notes().stream()).toList());
    }

    Script script(Progress progress) {
        Script script = new Script();
        Profile own = Profile.from(original.apply(progress));
        String file = script.profile(item, own);
        if (corrector.isPresent()) {
            String corrected = script.newModelFile(item.name() + " corrected");
            Samples.Read fittedTo = corrected(progress).fits().get(0).read();
            script.add(ValidationJob.words(
                    Stream.of("correct", file),
                    fittedTo.arguments(),
                    Stream.of("--method", Words.of(corrector.get().method()), "-o", corrected)));
            file = corrected;
        }
        if (own.models().stream()
                        .filter(samples.get()::areOwnData)
                        .map(model -> model.provenance().roles())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(
                    "Each model holds back other rows of this data set, which one command cannot say. Choose other samples, or copy the command of each model.");
        }
        script.add(ValidationJob.words(
                Stream.of("validate"), Stream.of(file), run(progress).read().arguments()));
        return script;
    }

    private Corrected corrected(Progress progress) {
        Profile own = Profile.from(original.apply(progress));
        List<Note> notes = new ArrayList<>();
        List<Corrector.Fitted> fits = corrector
                .map(line -> EachProperty.of(own, false)
                        .run(
                                (property, said, part) -> line.fit(own.modelOf(property), said, part),
                                Notes.to(notes::add),
                                progress))
                .orElse(List.of());
        fits.forEach(
                fit -> notes.add(Note.of(fit.model().correction().orElseThrow().description())
                        .in(fit.model().property())));
        return new Corrected(
                own.withModels(fits.stream().map(Corrector.Fitted::model).toList()), fits, notes);
    }
}
