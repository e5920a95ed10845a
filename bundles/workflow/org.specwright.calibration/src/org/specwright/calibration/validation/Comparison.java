package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;

/** Several models of one property, on the samples that all of them can predict. */
public record Comparison(List<Entry> entries, List<Note> notes) {
    /** A model under the name that the user knows it by. */
    public record Named(String name, Model model) {}

    /** One model's result. */
    public record Entry(String name, Validation validation) {}

    public Comparison {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
    }

    public static Comparison run(List<Named> models, DataSet data, RowChoice choice, Origin origin, Progress progress) {
        if (models.isEmpty()) {
            throw new InputException("Choose a model to compare.");
        }
        List<String> properties = models.stream()
                .map(named -> data.column(named.model().property()).name())
                .distinct()
                .toList();
        if (properties.size() > 1) {
            throw new InputException(
                    "Only models of one property can be compared, but these predict " + Words.list(properties) + ".");
        }
        List<Entry> alone = new ArrayList<>();
        for (Named named : models) {
            try {
                alone.add(new Entry(named.name(), Validation.run(named.model(), data, choice, origin, progress)));
            } catch (InputException e) {
                throw e.in(named.name());
            }
        }
        IntPredicate shared = row -> alone.stream()
                .allMatch(entry -> Arrays.stream(entry.validation().rows()).anyMatch(own -> own == row));
        if (Arrays.stream(choice.rows()).noneMatch(shared)) {
            throw new InputException("There is no sample that all of the models can predict.");
        }
        List<Entry> entries = alone.stream()
                .map(entry -> new Entry(
                        entry.name(),
                        entry.validation()
                                .keeping(index -> shared.test(entry.validation().rows()[index]))))
                .toList();
        return new Comparison(entries, notesOf(entries));
    }

    /** The entry with the least SEP. */
    public Entry best() {
        return Collections.min(
                entries,
                Comparator.comparingDouble(entry -> entry.validation().figures().error()));
    }

    /** Whether a model errs more than the best one: a paired t-test on the squared errors. */
    public Significance againstBest(Entry entry) {
        double[] own = entry.validation().residuals();
        double[] least = best().validation().residuals();
        return Significance.ofMean(IntStream.range(0, own.length)
                .mapToDouble(i -> own[i] * own[i] - least[i] * least[i])
                .toArray());
    }

    /** In sentences, which model is best and whether the others are really worse. */
    public List<String> verdict() {
        Entry best = best();
        List<String> sentences = new ArrayList<>();
        sentences.add(best.name() + " has the least SEP, "
                + Numbers.figure(best.validation().figures().error()) + ".");
        for (Entry entry : entries) {
            if (entry != best) {
                Significance test = againstBest(entry);
                sentences.add(entry.name()
                        + (test.isSignificant() ? " is significantly worse (" : " is not significantly worse (") + test
                        + ").");
            }
        }
        return sentences;
    }

    /** A note that all models share is given once; any other carries its model's name. */
    private static List<Note> notesOf(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.validation().notes().stream()
                        .map(note -> entries.stream()
                                        .allMatch(other ->
                                                other.validation().notes().contains(note))
                                ? note
                                : note.in(entry.name())))
                .distinct()
                .toList();
    }
}
