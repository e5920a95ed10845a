package org.specwright.modelling.search;

import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.modelling.Figures;

/**
 * The best models of a search, finished or not.
 *
 * @param entries one or more, best first
 * @param recipes how many pretreatments and ranges were cross-validated, each with every number of components
 * @param notes what was left out or skipped
 */
public record Ranking(List<Entry> entries, int recipes, List<Suspect> suspects, List<String> notes) {
    /** The headings of {@link #cells}. */
    public static final List<String> COLUMNS =
            List.of("Rank", "Grade", "Components", "SECV", "R²CV", "SEP", "Criterion");

    public Entry best() {
        return entries.get(0);
    }

    /** For those who need a single equation. */
    public Ranking withoutConsensus() {
        List<Entry> singles =
                entries.stream().filter(entry -> entry.members().isEmpty()).toList();
        if (singles.isEmpty()) {
            throw new InputException("No single recipe could be fitted to these spectra.");
        }
        return new Ranking(singles, recipes, suspects, notes);
    }

    /** The figures of one entry, counted from 0, as people read them. */
    public List<String> cells(int index) {
        Entry entry = entries.get(index);
        return List.of(
                Integer.toString(index + 1),
                Words.of(entry.grade()),
                Integer.toString(entry.figures().components()),
                Numbers.figure(entry.figures().secv()),
                Numbers.figure(
                        entry.figures().crossValidation().map(Figures::r2).orElse(Double.NaN)),
                Numbers.figure(entry.sep()),
                Long.toString(Math.round(entry.criterion())));
    }

    /** What the search did, in a few sentences. */
    public String summary() {
        long leftOut = suspects.stream().filter(Suspect::leftOut).count();
        return Words.count(recipes, "recipe") + " compared on "
                + Words.count(best().figures().count(), "calibration row")
                + best().validation()
                        .map(set -> "; SEP is that of " + Words.count(set.count(), "validation row"))
                        .orElse("")
                + "."
                + (suspects.isEmpty()
                        ? ""
                        : " " + Words.count(suspects.size(), "unusual row") + " flagged, "
                                + (leftOut == 0 ? "none" : leftOut) + " left out.");
    }
}
