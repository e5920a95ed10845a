package org.specwright.instrument.procedure;

import org.specwright.core.InputException;
import org.specwright.core.settings.Setting;

/** What a channel measures through. It decides the reference material, and whether a window correction is needed. */
public record Probe(
        @Setting(
                label = "Measuring mode",
                initial = "reflection",
                help = "In transmission the reference is the empty beam, and the external white standard is not used.")
        Mode mode,

        @Setting(
                label = "Probe",
                initial = "other",
                choices = {
                    "other or none",
                    "reflectance probe",
                    "transflectance probe with a fibre bundle",
                    "transflectance probe with single fibres",
                    "transmission probe",
                    "transmission pair"
                },
                help =
                        "A reflectance probe is standardised on the white standard at once. All others need a window correction too.")
        Kind probe) {

    /** Whether the light comes back from the sample, or passes through it. */
    public enum Mode {
        REFLECTION,
        TRANSMISSION
    }

    /** The probes of the OMNIS manual. */
    public enum Kind {
        OTHER,
        REFLECTANCE,
        TRANSFLECTANCE_BUNDLE,
        TRANSFLECTANCE_FIBRES,
        TRANSMISSION,
        TRANSMISSION_PAIR
    }

    public Probe {
        boolean reflects = probe == Kind.REFLECTANCE || probe == Kind.TRANSFLECTANCE_BUNDLE;
        if (probe != Kind.OTHER && reflects != (mode == Mode.REFLECTION)) {
            throw new InputException("That probe measures in " + (reflects ? "reflection" : "transmission")
                    + ". Change the measuring mode too.");
        }
    }

    public boolean needsWindowCorrection() {
        return probe != Kind.REFLECTANCE;
    }

    public boolean hasAirAsReference() {
        return mode == Mode.TRANSMISSION;
    }
}
