package org.specwright.instrument.procedure;

import org.specwright.core.settings.Setting;

/** How far each figure may lie from its ideal. The initial values are a starting point, and those of no norm. */
public record Tolerances(
        @Setting(label = "Position of a band", unit = "nm", initial = "1", min = 0)
        double bandPosition,

        @Setting(label = "Width of a band", unit = "nm", initial = "1.5", min = 0)
        double bandWidth,

        @Setting(
                label = "Precision of a band",
                unit = "nm",
                initial = "0.1",
                min = 0,
                help = "The standard deviation of its position.")
        double bandPrecision,

        @Setting(
                label = "Residual of a correction",
                unit = "mAU",
                initial = "1",
                min = 0,
                help = "Root mean square in a segment.")
        double residual,

        @Setting(label = "High flux: RMS noise", unit = "mAU", initial = "0.3", min = 0)
        double noiseRms,

        @Setting(label = "High flux: peak to peak", unit = "mAU", initial = "2", min = 0)
        double noisePeakToPeak,

        @Setting(label = "High flux: baseline bias", unit = "mAU", initial = "0.5", min = 0)
        double noiseBias,

        @Setting(label = "Low flux: RMS noise", unit = "mAU", initial = "1", min = 0)
        double lowFluxRms,

        @Setting(label = "Low flux: peak to peak", unit = "mAU", initial = "6", min = 0)
        double lowFluxPeakToPeak,

        @Setting(label = "Low flux: baseline bias", unit = "mAU", initial = "1", min = 0)
        double lowFluxBias,

        @Setting(label = "Linearity: slope", initial = "0.05", min = 0, help = "Its distance from 1.")
        double slope,

        @Setting(label = "Linearity: intercept", unit = "AU", initial = "0.05", min = 0)
        double intercept) {}
