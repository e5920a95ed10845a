package org.specwright.core.data;

/** What the values of a spectrum measure. */
public enum Signal {
    /** Also log(1/R). */
    ABSORBANCE("Absorbance"),
    /** As a fraction or in percent. */
    TRANSMITTANCE("Transmittance"),
    /** As a fraction or in percent. */
    REFLECTANCE("Reflectance"),
    COUNTS("Counts"),
    UNKNOWN("Signal");

    private final String title;

    Signal(String title) {
        this.title = title;
    }

    /** The title of a plot's axis. */
    public String title() {
        return title;
    }
}
