package org.specwright.calibration.identification;

import java.util.Arrays;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.Status;

/**
 * A sample whose truth is known, and the model's answer.
 *
 * @param truth its product; in qualification, positive or negative
 * @param genuine false for a negative, and for a product that the model does not know: those must not be accepted
 */
public record JudgedSample(
        int row, String sample, String truth, boolean genuine, Evidence evidence, Decision decision) {
    public boolean isSuccessful() {
        boolean accepted = decision.status().accepts();
        return genuine
                ? accepted
                        && (decision.status() == Status.PASSED
                                || decision.product().equals(truth))
                : !accepted;
    }

    /** The grave failure: it was accepted as what it is not. */
    public boolean isWrong() {
        return decision.status().accepts() && !isSuccessful();
    }

    /** Why it is a failure; empty if it is none. */
    public String whyFailed() {
        if (isWrong()) {
            return decision.status() == Status.PASSED
                    ? "It passed, but should have failed."
                    : "It was taken for " + decision.product() + ", at "
                            + Decision.percent(Arrays.stream(decision.probabilities())
                                    .max()
                                    .orElseThrow()) + ".";
        }
        return isSuccessful() ? "" : decision.reason();
    }
}
