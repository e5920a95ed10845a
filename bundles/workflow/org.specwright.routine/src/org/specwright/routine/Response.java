package org.specwright.routine;

import java.util.Optional;
import org.specwright.model.result.Verdict;

/**
 * What follows a violation.
 *
 * @param least the mildest verdict that counts as one
 * @param stops whether a series ends there
 * @param alerts whether it has to be acknowledged before anything new is started
 */
public record Response(Verdict least, boolean stops, boolean alerts, Optional<UserProgram> program) {
    public static final Response NONE = new Response(Verdict.FAILED, false, false, Optional.empty());

    public boolean isViolation(Verdict verdict) {
        return verdict.compareTo(least) >= 0;
    }
}
