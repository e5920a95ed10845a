package org.specwright.io;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;

/** Gathers the notes of many files, so that a sentence that holds for hundreds of them is said once. */
final class FileNotes {

    private static final int FILES_NAMED = 3;

    private final Map<Note, Set<String>> filesByNote = new LinkedHashMap<>();

    Notes of(Input file) {
        return Notes.to(note ->
                filesByNote.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(file.name()));
    }

    void passTo(Notes notes) {
        filesByNote.forEach((note, files) -> notes.add(note.in(Words.list(files, FILES_NAMED))));
        filesByNote.clear();
    }
}
