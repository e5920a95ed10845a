package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.result.Result;
import org.specwright.terminal.spi.Terminal;

/** Holds results against the product on the label. */
final class Verification {
    private final String expected;
    private final List<String> firstFailures = new ArrayList<>();
    private long failures;
    private long all;

    /** Refuses a product that the model could never name, so that a typing error is no failed delivery. */
    Verification(Analyser model, String product) {
        expected = product.strip();
        if (model.products().isEmpty()) {
            throw new InputException("--expect needs an identification model or a hierarchy, but this is "
                    + model.purpose().phrase() + ".");
        }
        if (!model.products().contains(expected)) {
            throw new InputException("--expect: The model has no product \"" + product + "\". Its products are: "
                    + Words.list(model.products(), 30) + ".");
        }
    }

    /** The result, expecting the product. */
    Result check(Result result) {
        boolean verified = result.verifies(expected);
        all++;
        if (!verified && failures++ < 5) {
            firstFailures.add(result.sample() + " (" + result.headline() + ")");
        }
        return result.expecting(expected);
    }

    int finish(Terminal terminal) {
        if (failures == 0 && all > 0) {
            return Main.DONE;
        }
        terminal.add("Verification as " + expected + " failed for " + failures + " of "
                + Words.count(all, "spectrum", "spectra") + ": " + String.join(", ", firstFailures)
                + (failures > firstFailures.size() ? " and more." : "."));
        return Main.FAILED;
    }
}
