package org.specwright.records;

import java.util.List;

/** The leave of the {@link Trail} to record one kind of event, with who does it and why. */
public final class Permit {
    private final EventType event;
    private final String user;
    private final String reason;

    Permit(EventType event, String user, String reason) {
        this.event = event;
        this.user = user;
        this.reason = reason;
    }

    /** The account, or outside a controlled project the login name. */
    public String user() {
        return user;
    }

    /**
     * @param kind of the thing, such as "data-set"
     * @param item its lasting identity, such as its file; empty for the project itself
     * @param subject its present name
     */
    public Act on(String kind, String item, String subject, List<Amendment> changes) {
        return new Act(event, user, reason, kind, item, subject, changes);
    }
}
