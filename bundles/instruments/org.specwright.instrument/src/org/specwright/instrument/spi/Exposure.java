package org.specwright.instrument.spi;

import java.util.OptionalDouble;

/**
 * What to scan. Whatever the device cannot put in the beam itself, the operator has put there, so most drivers need
 * only ask whether the target is {@link Target#DARK}.
 *
 * @param channel from 1
 * @param milliseconds the integration time, a whole number of microseconds; absent if the device declares none
 * @param scans how many the device is to average, not add; never more than it declares
 * @param sample the sample's name; empty for anything else
 */
public record Exposure(
        int channel, LightPath path, Target target, OptionalDouble milliseconds, int scans, String sample) {
    /** One scan of a nameless sample on the first channel. */
    public static Exposure ofSample(OptionalDouble milliseconds) {
        return new Exposure(1, LightPath.EXTERNAL, Target.SAMPLE, milliseconds, 1, "");
    }
}
