package org.specwright.model.profile;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.specwright.core.Note;
import org.specwright.core.Notes;

/** Collects the notes on several properties. One that several share stands once, behind all their names. */
public final class PropertyNotes {
    private final Map<Note, Set<String>> properties = new LinkedHashMap<>();

    public Notes of(String property) {
        return Notes.to(note -> add(note, property));
    }

    public synchronized List<Note> all() {
        return properties.entrySet().stream()
                .map(each -> each.getKey().in(String.join(", ", each.getValue())))
                .toList();
    }

    private synchronized void add(Note note, String property) {
        properties.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(property);
    }
}
