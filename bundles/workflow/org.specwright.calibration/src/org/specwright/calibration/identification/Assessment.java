package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advisers;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.model.ClassModel;
import org.specwright.model.history.Origin;
import org.specwright.model.history.Provenance;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.Status;

/**
 * How a class model does on samples whose truth is known.
 *
 * @param set which rows these are, such as "validation"
 */
public record Assessment(ClassModel model, Origin origin, String set, List<JudgedSample> samples, List<Note> notes) {
    /** Checks a finished model on some rows of a data set, and on its negatives. */
    public static Assessment run(ClassModel model, DataSet data, RowChoice choice, Origin origin, Progress progress) {
        List<Note> notes = new ArrayList<>();
        int[] negatives = Role.NEGATIVE.rowsIn(data.roles());
        int[] rows = IntStream.concat(Arrays.stream(choice.rows()), Arrays.stream(negatives))
                .distinct()
                .sorted()
                .toArray();
        boolean both = rows.length > choice.rows().length && choice.rows().length > 0;
        new RowChoice(both ? choice.name() + " or negative" : choice.name(), rows).explain(data, Notes.to(notes::add));
        if (model.identifies() && rows.length > negatives.length) {
            ProductLabels labels =
                    ProductLabels.of(data.column(model.plan().recipe().property()));
            int[] labelled = labels.labelled(
                    Arrays.stream(rows)
                            .filter(row -> Arrays.binarySearch(negatives, row) < 0)
                            .toArray(),
                    data.spectra().names(),
                    Notes.to(notes::add));
            ProductLabels.lookAlikes(Stream.concat(model.labels().stream(), labels.products(labelled).stream())
                            .toList())
                    .forEach(sentence -> notes.add(Note.of(sentence)));
        }
        Provenance learnt = model.provenance();
        if (learnt.samples().equals(data.spectra().names())
                && Arrays.stream(rows).anyMatch(row -> learnt.roles().get(row) == Role.CALIBRATION)) {
            notes.add(
                    Note.of(
                            "Some of these rows seem to be those that the model learnt from, so the figures are too optimistic."));
        }
        List<Evidence> evidence = model.weigh(data.spectra().select(rows), Notes.to(notes::add), progress);
        Assessment found = of(
                model, origin, choice.name(), data, rows, row -> evidence.get(Arrays.binarySearch(rows, row)), notes);
        return new Assessment(
                model,
                origin,
                found.set,
                found.samples,
                Stream.concat(found.notes.stream(), Advisers.on(Evaluations.of(found)).stream())
                        .toList());
    }

    static Assessment of(
            ClassModel model,
            Origin origin,
            String set,
            DataSet data,
            int[] rows,
            IntFunction<Evidence> evidence,
            List<Note> notes) {
        List<Role> roles = data.roles();
        Optional<ProductLabels> labels = data.find(model.plan().recipe().property())
                .filter(column -> model.identifies() || model.labels().size() == 1)
                .map(ProductLabels::of);
        List<JudgedSample> samples = new ArrayList<>();
        SortedSet<String> foreign = new TreeSet<>(ProductLabels.ORDER);
        for (int row : rows) {
            String label = labels.map(all -> all.of(row)).orElse("");
            boolean negative = roles.get(row) == Role.NEGATIVE;
            if (label.isEmpty() && model.identifies() && !negative) {
                continue;
            }
            boolean genuine = !negative && (label.isEmpty() || model.labels().contains(label));
            if (!genuine && !negative) {
                foreign.add(label);
            }
            String truth = model.identifies()
                    ? negative ? "(negative)" : label
                    : genuine ? ClassModel.POSITIVE : Role.NEGATIVE.text();
            samples.add(new JudgedSample(
                    row,
                    data.spectra().names().get(row),
                    truth,
                    genuine,
                    evidence.apply(row),
                    model.decide(evidence.apply(row))));
        }
        List<Note> all = new ArrayList<>(notes);
        if (!foreign.isEmpty()) {
            all.add(Note.of("The model does not know " + Words.list(foreign)
                    + ". Such rows are successful when it rejects them."));
        }
        return new Assessment(model, origin, set, List.copyOf(samples), List.copyOf(all));
    }

    /** The same samples, decided by another threshold. */
    public Assessment withThreshold(double threshold) {
        ClassModel other = model.withThreshold(threshold);
        return new Assessment(
                other,
                origin,
                set,
                samples.stream()
                        .map(old -> new JudgedSample(
                                old.row(),
                                old.sample(),
                                old.truth(),
                                old.genuine(),
                                old.evidence(),
                                other.decide(old.evidence())))
                        .toList(),
                notes);
    }

    /** The same samples under another name. */
    public Assessment named(String other) {
        return new Assessment(model, origin, other, samples, notes);
    }

    public String title() {
        return Words.capitalised(set);
    }

    /** The truths that occur: the model's products, then whatever it has to reject. */
    public List<String> truths() {
        return samples.stream()
                .sorted(Comparator.comparing((JudgedSample each) -> !each.genuine())
                        .thenComparing(JudgedSample::truth, ProductLabels.ORDER))
                .map(JudgedSample::truth)
                .distinct()
                .toList();
    }

    /** The part of one truth. */
    public Assessment of(String truth) {
        return new Assessment(
                model,
                origin,
                set,
                samples.stream().filter(each -> each.truth().equals(truth)).toList(),
                List.of());
    }

    public int count(Predicate<JudgedSample> which) {
        return (int) samples.stream().filter(which).count();
    }

    public double share(Predicate<JudgedSample> which) {
        return (double) count(which) / samples.size();
    }

    public double successful() {
        return share(JudgedSample::isSuccessful);
    }

    public double wrong() {
        return share(JudgedSample::isWrong);
    }

    public double share(Status status) {
        return share(each -> each.decision().status() == status);
    }
}
