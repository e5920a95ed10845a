package org.specwright.instrument;

import java.util.List;
import org.specwright.instrument.procedure.Procedure;

/** A procedure as somebody saved it. */
public record Revision(Stamp stamp, Procedure procedure) {
    /** Such as "scans: 16 → 32". */
    List<String> changesFrom(Procedure earlier) {
        return procedure.values().entrySet().stream()
                .filter(setting -> !setting.getValue().equals(earlier.values().get(setting.getKey())))
                .map(setting -> setting.getKey() + ": " + shown(earlier.values().getOrDefault(setting.getKey(), ""))
                        + " → " + shown(setting.getValue()))
                .toList();
    }

    private static String shown(String value) {
        return value.isEmpty() ? "(empty)" : value;
    }
}
