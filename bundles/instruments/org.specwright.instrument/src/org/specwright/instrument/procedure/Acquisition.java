package org.specwright.instrument.procedure;

import java.util.OptionalDouble;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Setting;

/** How spectra are taken and evaluated. */
public record Acquisition(
        @Setting(label = "Scans to average", initial = "16", min = 1, max = 10000)
        int scans,

        @Setting(
                label = "Integration time",
                unit = "ms",
                min = 0.001,
                help = "If empty, it is found so that the white standard reaches 90 % of full scale.")
        OptionalDouble milliseconds,

        @Setting(label = "Longest automatic time", unit = "ms", initial = "2000", min = 0.001)
        double longestMilliseconds,

        @Setting(
                label = "Range",
                unit = "nm",
                help = "What is tested and measured. If empty, all that the device covers.")
        Ranges range,

        @Setting(
                label = "Step of the grid",
                unit = "nm",
                initial = "2",
                min = 0.05,
                max = 100,
                help = "Spectra of samples are given at its multiples.")
        double gridStep,

        @Setting(label = "Spectra in a test", initial = "5", min = 3, max = 100)
        int repeats,

        @Setting(
                label = "Width of a segment",
                unit = "nm",
                initial = "200",
                min = 10,
                help = "Residuals, noise and linearity are judged in each segment.")
        double segment,

        @Setting(
                label = "Degree of the calibration",
                initial = "2",
                min = 0,
                max = 5,
                help = "It is lowered if the bands are few or cover little of the range.")
        int degree,

        @Setting(
                label = "Baseline distance from a peak",
                unit = "nm",
                initial = "24",
                min = 1,
                max = 200,
                help =
                        "The baseline of a standard's peak is taken this far to each side, and its top is sought half as far.")
        double reach,

        @Setting(
                label = "Temperature of standards",
                unit = "°C",
                initial = "25",
                min = -50,
                max = 150,
                help = "For an internal standard, the device's own reading comes first.")
        double temperature) {}
