package org.specwright.instrument.procedure;

import org.specwright.core.settings.Setting;
import org.specwright.instrument.spi.LightPath;

/** What must stand passed before a channel measures, and for how long a result counts. */
public record Requirements(
        @Setting(
                label = "Calibrate wavelengths",
                initial = "true",
                help = "If off, the device's own wavelengths are trusted.")
        boolean calibrate,

        @Setting(
                label = "Wavelength test",
                initial = "available",
                help = "\"available\" is the internal test if the device has its standards, and else the external one.")
        Need wavelengthTest,

        @Setting(label = "Noise test, high flux", initial = "available")
        Need noiseTest,

        @Setting(
                label = "Noise test, low flux",
                initial = "internal",
                help = "\"internal\" asks nothing of a device without the standards.")
        Need lowFluxTest,

        @Setting(label = "Linearity test", initial = "internal")
        Need linearityTest,

        @Setting(
                label = "External noise against the nominal spectrum",
                initial = "corrected",
                choices = {"where an internal reference cancels drift", "always", "never"},
                help =
                        "Otherwise it is the difference of two scans. Always needs the exact curves of the white and the 10 % standard.")
        Nominal nominalNoise,

        @Setting(label = "A calibration lasts", unit = "days", initial = "365", min = 0, max = 36500)
        double calibrationDays,

        @Setting(label = "A correction lasts", unit = "days", initial = "180", min = 0, max = 36500)
        double correctionDays,

        @Setting(label = "A validation lasts", unit = "days", initial = "30", min = 0, max = 36500)
        double validationDays,

        @Setting(label = "A test lasts", unit = "days", initial = "7", min = 0, max = 36500)
        double testDays,

        @Setting(label = "A reference scan lasts", unit = "hours", initial = "8", min = 0, max = 876000)
        double referenceHours) {

    /** When external noise is the measured absorbance less the nominal one. */
    public enum Nominal {
        /** On the white standard, in a channel with stored corrections. */
        CORRECTED,
        ALWAYS,
        NEVER
    }

    /** On which paths a test is required. */
    public enum Need {
        NONE,
        /** Only if the device has the standards. */
        INTERNAL,
        /** Internal if the device has the standards, and else external. */
        AVAILABLE,
        EXTERNAL,
        BOTH;

        public boolean covers(LightPath path, boolean possibleInternally) {
            return path == LightPath.INTERNAL
                    ? this != NONE && this != EXTERNAL
                    : this == EXTERNAL || this == BOTH || this == AVAILABLE && !possibleInternally;
        }
    }
}
