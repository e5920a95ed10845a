package org.specwright.instrument.spi;

/** What is in the beam. The exact values of the standards are the user's data. */
public enum Target {
    /** No light reaches the detector. */
    DARK,
    SAMPLE,
    /** The reference, of about 99 % reflectance; in transmission, the empty beam. */
    WHITE,
    /** A material with narrow bands at known positions. */
    WAVELENGTH_STANDARD,
    /** A photometric standard that passes on about 80 % of the light. */
    GREY_80,
    GREY_40,
    GREY_20,
    GREY_10
}
