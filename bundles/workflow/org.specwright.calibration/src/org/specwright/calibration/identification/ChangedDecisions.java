package org.specwright.calibration.identification;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.model.ClassModel;
import org.specwright.model.result.Evidence;

/** The spectra to which two class models give different answers. */
public record ChangedDecisions(List<String> added, List<String> removed, int spectra, List<Change> changes) {
    /** @param truth empty if the data do not say */
    public record Change(int row, String sample, String truth, String before, String after) {}

    /** Both judge every row as a new spectrum, also those that they have learnt from. */
    public static ChangedDecisions of(ClassModel old, ClassModel updated, DataSet data, Progress progress) {
        List<Evidence> before = old.weigh(data.spectra(), Notes.NONE, progress);
        List<Evidence> after = updated.weigh(data.spectra(), Notes.NONE, progress);
        Optional<ProductLabels> truths =
                data.find(updated.plan().recipe().property()).map(ProductLabels::of);
        return new ChangedDecisions(
                onlyIn(updated, old),
                onlyIn(old, updated),
                data.count(),
                IntStream.range(0, data.count())
                        .mapToObj(row -> new Change(
                                row,
                                data.spectra().names().get(row),
                                truths.map(all -> all.of(row)).orElse(""),
                                old.decide(before.get(row)).answer(),
                                updated.decide(after.get(row)).answer()))
                        .filter(each -> !each.before().equals(each.after()))
                        .toList());
    }

    public String summary() {
        long lost = changes.stream()
                .filter(each -> each.before().equals(each.truth()) && !removed.contains(each.truth()))
                .count();
        return (added.isEmpty() ? "" : "Added: " + Words.list(added) + ". ")
                + (removed.isEmpty() ? "" : "Removed: " + Words.list(removed) + ". ")
                + "The answer changes for " + changes.size() + " of " + Words.count(spectra, "spectrum", "spectra")
                + "."
                + (lost == 0
                        ? ""
                        : " Of the products that stay, " + Words.count(lost, "spectrum is", "spectra are")
                                + " no longer named rightly.");
    }

    public Tally table() {
        return new Tally(
                List.of("Sample", "Truth", "Before", "After"),
                changes.stream()
                        .map(each -> List.of(each.sample(), each.truth(), each.before(), each.after()))
                        .toList());
    }

    private static List<String> onlyIn(ClassModel one, ClassModel other) {
        return one.products().stream()
                .filter(name -> !other.products().contains(name))
                .toList();
    }
}
