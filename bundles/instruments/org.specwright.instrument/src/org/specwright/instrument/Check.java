package org.specwright.instrument;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;

/**
 * One run of a step, as it is recorded. It never changes.
 *
 * @param channel the one that it was run on
 * @param driver the driver's call, with all settings
 * @param settings those of the procedure that decided its result
 * @param foundations the ids of the runs whose results it computed with
 * @param axis the device's own wavelengths
 */
public record Check(
        Stamp stamp,
        Step step,
        int channel,
        String driver,
        Map<String, String> settings,
        List<String> foundations,
        Axis axis,
        CheckOutcome findings) {
    public boolean passed() {
        return findings.passed();
    }

    public String verdict() {
        return passed() ? "passed" : "failed";
    }

    /** Its results belong to the points of one axis. */
    void requireAxis(Axis now) {
        if (!now.equals(axis)) {
            throw new InputException("The " + step.title().toLowerCase(Locale.ROOT) + " was done on another axis ("
                    + axis + ") than the device has now (" + now
                    + "). Restore the device's configuration, or repeat that step.");
        }
    }

    /** Whether it counts for a channel. */
    public boolean concerns(int other) {
        return channel == other || !step.isPerChannel();
    }
}
