package org.specwright.instrument;

import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Probe;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;

/** What the operator is asked to do. Empty text is nothing. */
final class Instructions {
    private static final String BLOCK = "Block the light, so that none reaches the detector.";
    private static final String PROBE_OFF = "Take the probe off";

    private Instructions() {}

    static String before(Exposure exposure, Capabilities device, Probe probe) {
        if (exposure.target() == Target.DARK) {
            return device.dark() == Capabilities.Dark.BY_OPERATOR ? BLOCK : "";
        }
        if (exposure.target() == Target.SAMPLE) {
            return "";
        }
        if (exposure.path() == LightPath.INTERNAL || device.hasChanger()) {
            return device.dark() == Capabilities.Dark.BY_OPERATOR ? "Let the light through." : "";
        }
        String channel = device.channels() > 1 ? " of channel " + exposure.channel() : "";
        if (exposure.target() == Target.WHITE && probe.hasAirAsReference()) {
            return exposure.path() == LightPath.FIBRE
                    ? PROBE_OFF + ", and join the fibres" + channel + " by the calibration fixture."
                    : "Leave only air in the sample's place" + channel + ", and let the light through.";
        }
        return exposure.path() == LightPath.FIBRE
                ? PROBE_OFF + ", and put " + name(exposure.target()) + " at the end of the fibres" + channel + "."
                : "Put " + name(exposure.target()) + " in the sample's place" + channel
                        + (device.hasFibres() ? ", with the probe fitted" : "")
                        + (device.dark() == Capabilities.Dark.BY_OPERATOR ? ", and let the light through." : ".");
    }

    /** What undoes the last instruction of a step. */
    static String after(String last) {
        if (last.startsWith(PROBE_OFF)) {
            return "Fit the probe again.";
        }
        return last.equals(BLOCK) ? "Let the light through again." : "";
    }

    private static String name(Target standard) {
        return switch (standard) {
            case WHITE -> "the white standard";
            case WAVELENGTH_STANDARD -> "the wavelength standard";
            default -> "the standard \"" + Words.of(standard).replace('-', ' ') + "\"";
        };
    }
}
