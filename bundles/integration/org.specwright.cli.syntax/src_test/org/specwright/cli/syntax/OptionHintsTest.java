package org.specwright.cli.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;

class OptionHintsTest {
    @Test
    void aRemedySurvivesEveryPlaceThatIsPutInFrontAndIsSpeltOnlyHere() {
        List<Note> received = new ArrayList<>();
        Note note = Note.warning("Give the decimal mark.")
                .settledBy(Remedy.Choice.READER_SETTING, "decimal=comma", "decimal=point");

        Notes.to(received::add).about("a.csv").about("line 3").add(note);
        InputException fault = new InputException(note).in("line 3").in("a.csv");

        assertEquals(List.of(fault.note()), received);
        assertEquals("a.csv: line 3: Give the decimal mark.", fault.getMessage());
        assertEquals(
                "a.csv: line 3: Give the decimal mark (--read decimal=comma or decimal=point).",
                OptionHints.worded(fault.note()));
    }

    @Test
    void aReceiverOfSentencesGetsTheTextAndTextThatLooksLikeAnOptionStays() {
        List<String> sentences = new ArrayList<>();
        Notes released = sentences::add;
        Note note = Note.of("Cannot use wheat (--dry).");

        released.add(note.settledBy(Remedy.Choice.UNIT));

        assertEquals(List.of("Cannot use wheat (--dry)."), sentences);
        assertEquals("Cannot use wheat (--dry).", OptionHints.worded(note));
    }
}
