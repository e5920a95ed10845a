package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.plot.Plot;

/**
 * Several models of one property, on the samples that all of them can predict and none has learnt from.
 *
 * @param fair false if too few such samples were left, so that the figures are those of all and crown no model
 * @param variables the points of the models' selectors on the mean spectrum, if several have one
 */
public record Comparison(List<Entry> entries, List<Note> notes, boolean fair, Optional<Plot> variables) {
    private static final int LEAST_UNSEEN = 3;

    /** A model under the name that the user knows it by. */
    public record Named(String name, Model model) {}

    /** One model's result. */
    public record Entry(String name, Validation validation) {}

    public Comparison {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
    }

    public Comparison(List<Entry> entries, List<Note> notes, boolean fair) {
        this(entries, notes, fair, Optional.empty());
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
        BitSet shared = commonRows(alone, Validation::rows);
        if (shared.isEmpty()) {
            throw new InputException("There is no sample that all of the models can predict.");
        }
        BitSet unseen = commonRows(alone, each -> unseenRows(each, data));
        int seen = shared.cardinality() - unseen.cardinality();
        if (seen == 0 || models.size() == 1) {
            List<Entry> entries = keeping(alone, shared);
            return new Comparison(entries, notesOf(entries), seen == 0, ComparedVariables.of(entries, data.spectra()));
        }
        List<String> knowing = alone.stream()
                .filter(entry -> unseenRows(entry.validation(), data).length
                        < entry.validation().rows().length)
                .map(Entry::name)
                .toList();
        String known = Words.list(knowing) + (knowing.size() == 1 ? " has" : " have") + " learnt from " + seen
                + " of the " + Words.count(shared.cardinality(), "sample");
        boolean fair = unseen.cardinality() >= LEAST_UNSEEN;
        List<Entry> entries = keeping(alone, fair ? unseen : shared);
        List<Note> notes = new ArrayList<>(notesOf(entries));
        if (fair) {
            notes.removeIf(note -> note.is(Validation.SEEN));
            notes.add(Note.warning(known + ", so all models are judged on the other " + unseen.cardinality() + "."));
        } else {
            notes.add(Note.warning(known + ", which leaves too few for a fair comparison."));
        }
        return new Comparison(entries, notes, fair, ComparedVariables.of(entries, data.spectra()));
    }

    public Comparison with(List<Note> other) {
        return new Comparison(entries, other, fair, variables);
    }

    /** For a caller who knows that a model has learnt from some of the samples. */
    public Comparison unfair() {
        return new Comparison(entries, notes, false, variables);
    }

    /** The entry with the least RMSEP. */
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
        if (!fair) {
            return List.of(
                    "No model can be called best, since these samples are not new to all of them. Compare on other samples.");
        }
        Entry best = best();
        List<String> sentences = new ArrayList<>();
        sentences.add(best.name() + " has the least RMSEP, "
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

    /** A model that knows one scan of a sample knows its replicates too. */
    private static int[] unseenRows(Validation set, DataSet data) {
        BitSet seen = bits(set.rows());
        seen.andNot(bits(set.unseen().rows()));
        Optional<String> group = set.model().plan().recipe().group().filter(data.labelNames()::contains);
        BitSet unseen = bits(set.rows());
        Samples.grouped(data, group).groups().stream()
                .filter(rows -> Arrays.stream(rows).anyMatch(seen::get))
                .forEach(rows -> Arrays.stream(rows).forEach(unseen::clear));
        return unseen.stream().toArray();
    }

    private static BitSet commonRows(List<Entry> entries, Function<Validation, int[]> rowsOf) {
        BitSet common = bits(rowsOf.apply(entries.get(0).validation()));
        entries.stream().skip(1).forEach(entry -> common.and(bits(rowsOf.apply(entry.validation()))));
        return common;
    }

    private static BitSet bits(int[] rows) {
        return Arrays.stream(rows).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static List<Entry> keeping(List<Entry> entries, BitSet rows) {
        return entries.stream()
                .map(entry -> new Entry(
                        entry.name(),
                        entry.validation()
                                .keeping(index -> rows.get(entry.validation().rows()[index]))))
                .toList();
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
