package org.specwright.core;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that the user should know. Code decides by its kind or its severity, and never by its words.
 *
 * @param places where it arose, such as the file and then the step
 * @param sentences whole sentences that read well in the window and in a terminal, and so name no option
 * @param remedy the choice that its last sentence asks the user to make
 */
public record Note(Kind kind, Severity severity, List<String> places, String sentences, Optional<Remedy> remedy) {
    /** What a note is about. Keep a constant for each kind that code has to recognise. */
    public record Kind(String id) {
        /** For notes that only people read. */
        public static final Kind GENERAL = new Kind("general");
    }

    /** In rising order of concern. */
    public enum Severity {
        GOOD,
        HINT,
        WARNING
    }

    public Note {
        places = List.copyOf(places);
    }

    /** A hint of the general kind. */
    public static Note of(String text) {
        return of(Severity.HINT, text);
    }

    public static Note of(Severity severity, String text) {
        return new Note(Kind.GENERAL, severity, List.of(), text, Optional.empty());
    }

    public static Note warning(String text) {
        return of(Severity.WARNING, text);
    }

    public static List<String> texts(Collection<Note> notes) {
        return notes.stream().map(Note::text).toList();
    }

    /** The places and the sentences, as they are shown. */
    public String text() {
        return places.isEmpty() ? sentences : String.join(": ", places) + ": " + sentences;
    }

    public Note as(Kind other) {
        return new Note(other, severity, places, sentences, remedy);
    }

    public boolean is(Kind other) {
        return kind.equals(other);
    }

    /** @param values those that the sentence proposes, if any */
    public Note settledBy(Remedy.Choice choice, String... values) {
        return new Note(kind, severity, places, sentences, Optional.of(new Remedy(choice, List.of(values))));
    }

    /** The same note with a place, such as the file or the step, put in front. */
    public Note in(String place) {
        return new Note(
                kind, severity, Stream.concat(Stream.of(place), places.stream()).toList(), sentences, remedy);
    }

    @Override
    public String toString() {
        return text();
    }
}
