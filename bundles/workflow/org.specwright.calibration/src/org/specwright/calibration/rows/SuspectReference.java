package org.specwright.calibration.rows;

import java.util.List;
import java.util.Optional;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/**
 * A reference value that is far from what its spectrum suggests.
 *
 * @param row counted from 0
 * @param predicted by a model that had not learnt from it
 */
public record SuspectReference(int row, String sample, double reference, double predicted) {
    /** That of the note which names them. */
    public static final Note.Kind KIND = new Note.Kind("suspect-references");

    private static final int SHOWN = 8;

    /** One sentence that names them, and one on what to do; absent if there are none. */
    public static Optional<Note> note(String property, List<SuspectReference> suspects) {
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        List<String> named = suspects.stream()
                .map(each -> each.sample + " (" + Numbers.rounded(each.reference, 6) + ", where the spectrum suggests "
                        + Numbers.rounded(each.predicted, 3) + ")")
                .toList();
        return Optional.of(Note.warning(Words.count(suspects.size(), "reference value") + " of " + property
                        + (suspects.size() == 1 ? " is" : " are") + " suspect: " + Words.list(named, SHOWN)
                        + ". Look for a typing error, a zero for a missing value or a mix-up of samples.")
                .as(KIND));
    }

    /** The note, followed by what was done about the rows, or by the offer to exclude them. */
    public static Note withOutcome(Note note, boolean excluded) {
        return excluded
                ? Note.warning(note.sentences() + " Marked as outlier.").as(KIND)
                : Note.warning(note.sentences() + " Correct what is wrong, or exclude it.")
                        .as(KIND)
                        .settledBy(Remedy.Choice.EXCLUDE_SUSPECTS);
    }

    public static int[] rows(List<SuspectReference> suspects) {
        return suspects.stream().mapToInt(SuspectReference::row).toArray();
    }
}
