package org.specwright.io.spi;

import java.util.OptionalInt;
import org.specwright.core.settings.Setting;

/** The settings of a format in which each spectrum has its own axis. */
public record ScanSettings(
        @Setting(
                label = "Only spectrum",
                help = "The number of one spectrum in the file. Leave it empty for all.",
                min = 1)
        OptionalInt spectrum,

        @Setting(
                label = "Resample onto the first axis",
                help = "Interpolates spectra whose axis differs from that of the first.",
                initial = "false")
        boolean resample) {
    public static final ScanSettings ALL = new ScanSettings(OptionalInt.empty(), false);
}
