package org.specwright.instrument;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Scan;

/** Finds the integration time that puts the highest signal at 90 % of full scale. */
final class IntegrationTime {
    static final double FIRST_GUESS = 10;

    private static final double AIM = 0.9;
    private static final double CLOSE_ENOUGH = 0.015;
    private static final double LARGEST_FACTOR = 10;
    private static final int MOST_TRIALS = 16;

    private IntegrationTime() {}

    /** A time that the user gave. One that the device cannot keep is refused, not changed. */
    static OptionalDouble given(Capabilities device, double milliseconds) {
        Capabilities.Integration range = device.integration()
                .orElseThrow(
                        () -> new InputException(Connection.name(device) + " has no integration time. Leave it out."));
        if (!(milliseconds >= range.shortest() && milliseconds <= range.longest())) {
            throw new InputException(Connection.name(device) + " integrates for " + Numbers.exact(range.shortest())
                    + " to " + Numbers.exact(range.longest()) + " ms, not for " + Numbers.exact(milliseconds) + ".");
        }
        return OptionalDouble.of(within(range, milliseconds));
    }

    static double within(Capabilities.Integration range, double milliseconds) {
        return Math.max(range.shortest(), Math.min(range.longest(), Math.round(milliseconds * 1000) / 1000.0));
    }

    /** Absent for a device that has none. If the aim is out of reach, the shortest or the longest time. */
    static OptionalDouble find(Capabilities device, double longest, DoubleFunction<Scan> scanner) {
        if (device.integration().isEmpty()) {
            return OptionalDouble.empty();
        }
        double fullScale = device.fullScale()
                .orElseThrow(() -> new InputException("The full scale of " + Connection.name(device)
                        + " is not known, so no integration time can be found. Set one."));
        Capabilities.Integration range = device.integration().orElseThrow();
        double time = within(range, Math.min(FIRST_GUESS, longest));
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Scan scan = scanner.apply(time);
            boolean saturated = !scan.saturated().isEmpty();
            double level = Arrays.stream(scan.values()).max().orElseThrow() / fullScale;
            if (!saturated && Math.abs(level - AIM) <= CLOSE_ENOUGH) {
                return OptionalDouble.of(time);
            }
            if (saturated || level > AIM) {
                tooLong = time;
            } else {
                tooShort = time;
            }
            double next = saturated ? time / 4 : time * AIM / Math.max(level, AIM / LARGEST_FACTOR);
            next = next > tooShort && next < tooLong ? next : (tooShort + tooLong) / 2;
            next = within(range, Math.min(next, longest));
            if (next == time) {
                break;
            }
            time = next;
        }
        return OptionalDouble.of(tooShort > 0 ? tooShort : time);
    }
}
