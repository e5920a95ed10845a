package org.specwright.records;

import java.time.Instant;
import org.specwright.core.store.Document;

/**
 * One entry of the trail, as people read it.
 *
 * @param interrupted the program was stopped in the middle, so that only a part of the change may have been made
 */
public record TrailEntry(long number, Instant time, Act act, boolean interrupted, String hash) {
    public String action() {
        return act.action() + (interrupted ? " (interrupted)" : "");
    }

    public Document document() {
        return act.document()
                .put("entry", number)
                .put("time", time.toString())
                .put("interrupted", interrupted)
                .put("hash", hash);
    }
}
