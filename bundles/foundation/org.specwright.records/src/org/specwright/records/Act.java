package org.specwright.records;

import java.util.List;
import java.util.stream.Collectors;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;

/** Who did what to which thing, and why. The arguments are those of {@link Permit#on}. */
public record Act(
        EventType event,
        String user,
        String reason,
        String kind,
        String item,
        String subject,
        List<Amendment> changes) {
    public Act {
        changes = List.copyOf(changes);
    }

    static Act of(Document stored) {
        return new Act(
                stored.choice("event", EventType.class),
                stored.text("user"),
                stored.text("reason"),
                stored.text("kind"),
                stored.text("item"),
                stored.text("subject"),
                stored.children("changes").stream().map(Amendment::of).toList());
    }

    public Document document() {
        return new Document()
                .put("event", Words.of(event))
                .put("user", user)
                .put("reason", reason)
                .put("kind", kind)
                .put("item", item)
                .put("subject", subject)
                .putChildren(
                        "changes", changes.stream().map(Amendment::document).toList());
    }

    /** Such as "Renamed data set". */
    public String action() {
        return event.title(kind);
    }

    /** A line for each value. */
    public String details() {
        return changes.stream().map(Amendment::text).collect(Collectors.joining("\n"));
    }

    /** The value of one of the changes; empty if there is none. */
    String value(String what) {
        return changes.stream()
                .filter(each -> each.what().equals(what))
                .map(Amendment::after)
                .findFirst()
                .orElse("");
    }
}
