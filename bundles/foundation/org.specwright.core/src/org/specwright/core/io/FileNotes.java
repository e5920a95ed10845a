package org.specwright.core.io;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;

/** Gathers the notes of many files, so that a sentence that holds for hundreds of them is said once. */
final class FileNotes {

    private static final int FILES_NAMED = 3;

    private final Map<String, Set<String>> filesBySentence = new LinkedHashMap<>();

    Notes of(Input file) {
        return sentence -> filesBySentence
                .computeIfAbsent(sentence, key -> new LinkedHashSet<>())
                .add(file.name());
    }

    void passTo(Notes notes) {
        filesBySentence.forEach((sentence, files) -> notes.add(Words.list(files, FILES_NAMED) + ": " + sentence));
        filesBySentence.clear();
    }
}
