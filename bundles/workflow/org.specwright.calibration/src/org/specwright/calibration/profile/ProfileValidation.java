package org.specwright.calibration.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.CorrectionFit;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Derivation;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.PropertyNotes;

/**
 * A profile on samples with reference values, which may differ from property to property.
 *
 * @param measured one for each measured property that has any
 * @param derived by name, where all that one needs was validated on the same samples
 */
public record ProfileValidation(
        Profile profile, List<Validation> measured, Map<String, Figures> derived, List<Note> notes) {
    /** Spectra, and the rows of them that a model is to be tried on. */
    public record Trial(DataSet data, RowChoice rows, Origin origin) {}

    /** @param trials each model has held back rows of its own, but all must be given the same data */
    public static ProfileValidation run(Profile profile, Function<Model, Trial> trials, Progress progress) {
        List<Note> notes = new ArrayList<>();
        List<DataSet> data = new ArrayList<>();
        List<Validation> measured = EachProperty.of(profile, false)
                .run(
                        (property, own, part) -> {
                            Model model = profile.modelOf(property);
                            Trial trial = trials.apply(model);
                            Validation set = Validation.run(model, trial.data(), trial.rows(), trial.origin(), part);
                            set.notes().forEach(own::add);
                            data.add(trial.data());
                            return set;
                        },
                        Notes.to(notes::add),
                        progress);
        Map<String, Figures> derived = new LinkedHashMap<>();
        for (Derivation each : profile.derivations()) {
            figuresOf(each, profile, measured, data.get(0))
                    .ifPresent(figures -> derived.put(each.property().name(), figures));
        }
        return new ProfileValidation(profile, measured, derived, notes);
    }

    public Optional<Validation> of(String property) {
        return measured.stream()
                .filter(set -> set.model().property().equals(property))
                .findFirst();
    }

    public Optional<Figures> figures(String property) {
        return of(property).map(Validation::figures).or(() -> Optional.ofNullable(derived.get(property)));
    }

    public String source() {
        return measured.get(0).source();
    }

    public List<Note> advice() {
        PropertyNotes advice = new PropertyNotes();
        measured.forEach(set -> Advice.on(set).forEach(advice.of(set.model().property())::add));
        return advice.all();
    }

    /** @param which the models that do not have these very samples on record already, as their own held-back rows */
    public Profile recordedIn(Predicate<Model> which) {
        return profile.withModels(measured.stream()
                .filter(set -> which.test(set.model()))
                .map(set -> SetAdvice.recordedIn(set.model(), set, "the samples of " + set.source()))
                .toList());
    }

    /** The profile with each model corrected on these samples. One that cannot be stays as it is, with a warning. */
    public Profile corrected(Correction.Method method, Notes said) {
        return profile.withModels(new EachProperty(
                        measured.stream().map(set -> set.model().property()).toList(), false)
                .run(
                        (property, own, part) -> profile.modelOf(property)
                                .with(CorrectionFit.fit(method, of(property).orElseThrow(), own)),
                        said,
                        Progress.NONE));
    }

    /** The reference is the column of its name, or else its expression of the reference values. */
    private static Optional<Figures> figuresOf(
            Derivation derivation, Profile profile, List<Validation> sets, DataSet data) {
        List<Model> models = profile.models();
        double[][] reference = new double[data.count()][models.size()];
        double[][] predicted = new double[data.count()][models.size()];
        Stream.concat(Stream.of(reference), Stream.of(predicted)).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Validation set : sets) {
            int place = models.indexOf(set.model());
            for (int i = 0; i < set.rows().length; i++) {
                reference[set.rows()[i]][place] = set.reference()[i];
                predicted[set.rows()[i]][place] = set.predictions().get(i).predicted();
            }
        }
        double[] y = data.find(derivation.property().name())
                .map(Column::numbers)
                .orElseGet(() ->
                        Stream.of(reference).mapToDouble(derivation::apply).toArray());
        double[] found = Stream.of(predicted).mapToDouble(derivation::apply).toArray();
        int[] rows = IntStream.range(0, y.length)
                .filter(row -> Double.isFinite(y[row] + found[row]))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(Figures.of(Vectors.select(y, rows), Vectors.select(found, rows)));
    }
}
