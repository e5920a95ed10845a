package org.specwright.instrument;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.core.data.Signal;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.procedure.Requirements;
import org.specwright.instrument.procedure.Standards;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;

/** A line of the checklist, in the order of the work. Its {@link #id} is stored and typed: never rename one. */
public enum Step {
    WAVELENGTH_CALIBRATION(
            "Wavelength calibration", Phase.CALIBRATION, "*bands degree reach temperature band-position"),
    WAVELENGTH_VALIDATION(
            "Wavelength validation", Phase.CALIBRATION, "*bands reach temperature band-position band-width"),
    FIBRE_CORRECTION("Fibre correction", Phase.STANDARDISATION, "mode probe *white"),
    FIBRE_VALIDATION("Fibre validation", Phase.STANDARDISATION, "mode probe *white segment residual"),
    WINDOW_CORRECTION("Window correction", Phase.STANDARDISATION, "mode probe *white"),
    WINDOW_VALIDATION("Window validation", Phase.STANDARDISATION, "mode probe *white segment residual"),
    /** The dark and white scans of a device that has no reference inside. */
    REFERENCE("Dark and reference scan", Phase.STANDARDISATION, "mode probe *white segment residual"),
    INTERNAL_WAVELENGTH("Internal wavelength test", Test.WAVELENGTH, LightPath.INTERNAL),
    INTERNAL_NOISE("Internal noise test", Test.NOISE, LightPath.INTERNAL),
    INTERNAL_LOW_FLUX("Internal low-flux noise test", Test.LOW_FLUX, LightPath.INTERNAL),
    INTERNAL_LINEARITY("Internal linearity test", Test.LINEARITY, LightPath.INTERNAL),
    EXTERNAL_WAVELENGTH("External wavelength test", Test.WAVELENGTH, LightPath.EXTERNAL),
    EXTERNAL_NOISE("External noise test", Test.NOISE, LightPath.EXTERNAL),
    EXTERNAL_LOW_FLUX("External low-flux noise test", Test.LOW_FLUX, LightPath.EXTERNAL),
    EXTERNAL_LINEARITY("External linearity test", Test.LINEARITY, LightPath.EXTERNAL);

    /** The three parts of the checklist. */
    public enum Phase {
        CALIBRATION,
        STANDARDISATION,
        TEST
    }

    /** A performance test, on whichever path. */
    enum Test {
        WAVELENGTH(
                "*bands reach temperature repeats band-position band-precision",
                Requirements::wavelengthTest,
                List.of(Target.WHITE, Target.WAVELENGTH_STANDARD)),
        NOISE(
                "repeats segment noise-rms noise-peak-to-peak noise-bias",
                Requirements::noiseTest,
                List.of(Target.WHITE)),
        LOW_FLUX(
                "repeats segment low-flux-rms low-flux-peak-to-peak low-flux-bias",
                Requirements::lowFluxTest,
                List.of(Target.WHITE, Target.GREY_10)),
        LINEARITY(
                "*white *grey80 *grey40 *grey20 *grey10 segment slope intercept",
                Requirements::linearityTest,
                Standards.PHOTOMETRIC);

        private final String keys;
        private final Function<Requirements, Requirements.Need> need;
        private final List<Target> standards;

        Test(String keys, Function<Requirements, Requirements.Need> need, List<Target> standards) {
            this.keys = keys;
            this.need = need;
            this.standards = standards;
        }

        String externalKeys() {
            return this == NOISE || this == LOW_FLUX
                    ? " mode nominal-noise *white" + (this == LOW_FLUX ? " *grey10" : "")
                    : " mode";
        }

        boolean isBuiltInto(Capabilities device) {
            return device.internalStandards().containsAll(standards);
        }
    }

    private final String title;
    private final Phase phase;
    private final String keys;
    private final Optional<Test> test;
    private final LightPath path;

    /** @param keys the settings that decide its result; a star stands for the prefix of its path's standards */
    Step(String title, Phase phase, String keys) {
        this(title, phase, keys, Optional.empty(), LightPath.EXTERNAL);
    }

    Step(String title, Test test, LightPath path) {
        this(
                title,
                Phase.TEST,
                test.keys + (path == LightPath.EXTERNAL ? test.externalKeys() : ""),
                Optional.of(test),
                path);
    }

    Step(String title, Phase phase, String keys, Optional<Test> test, LightPath path) {
        this.title = title;
        this.phase = phase;
        this.keys = "scans milliseconds range " + keys;
        this.test = test;
        this.path = path;
    }

    public String id() {
        return Words.of(this);
    }

    public String title() {
        return title;
    }

    /** A sentence on what it does, for somebody who meets it for the first time. */
    public String purpose() {
        return switch (this) {
            case WAVELENGTH_CALIBRATION -> "Corrects the device's wavelengths by the known bands of a standard.";
            case WAVELENGTH_VALIDATION ->
                "Checks the corrected positions and the widths of those bands in a new spectrum.";
            case FIBRE_CORRECTION -> "Measures what the channel's fibres absorb, to take it off every spectrum.";
            case WINDOW_CORRECTION ->
                "Measures what the window before the sample absorbs, to take it off every spectrum.";
            case FIBRE_VALIDATION, WINDOW_VALIDATION ->
                "Checks that the corrected white standard has its nominal absorbance.";
            case REFERENCE -> "Stores the white scan that samples are measured against, and checks it with a second.";
            case INTERNAL_WAVELENGTH, EXTERNAL_WAVELENGTH ->
                "Checks that the bands of a standard lie in place, and stay there from scan to scan.";
            case INTERNAL_NOISE, EXTERNAL_NOISE ->
                "Checks noise and baseline drift in full light, on the white standard.";
            case INTERNAL_LOW_FLUX, EXTERNAL_LOW_FLUX ->
                "Checks noise and baseline drift in weak light, on the 10 % standard.";
            case INTERNAL_LINEARITY, EXTERNAL_LINEARITY ->
                "Checks that measured absorbance follows that of five standards, from white to dark grey.";
        };
    }

    public Phase phase() {
        return phase;
    }

    /** Whether each channel has a result of its own. */
    boolean isPerChannel() {
        return phase != Phase.CALIBRATION && path != LightPath.INTERNAL;
    }

    /** Whether later steps compute with its result, so that doing it again outdates them. */
    public boolean isFoundation() {
        return this == WAVELENGTH_CALIBRATION || this == FIBRE_CORRECTION || this == WINDOW_CORRECTION;
    }

    /** Where its standards are. */
    LightPath path(Capabilities device) {
        return phase == Phase.CALIBRATION && Test.WAVELENGTH.isBuiltInto(device) ? LightPath.INTERNAL : path;
    }

    boolean appliesTo(Capabilities device, Procedure procedure) {
        boolean counts = device.signal() == Signal.COUNTS;
        // A dark scan by hand ages as fast as a reference does, so nothing would be gained by an internal one.
        boolean referenced = counts
                && device.internalStandards().contains(Target.WHITE)
                && device.dark() != Capabilities.Dark.BY_OPERATOR;
        return switch (this) {
            case WAVELENGTH_CALIBRATION, WAVELENGTH_VALIDATION ->
                procedure.requirements().calibrate();
            case FIBRE_CORRECTION, FIBRE_VALIDATION -> referenced && device.hasFibres();
            case WINDOW_CORRECTION, WINDOW_VALIDATION ->
                referenced && (!device.hasFibres() || procedure.probe().needsWindowCorrection());
            case REFERENCE -> counts && !referenced;
            default -> path == LightPath.EXTERNAL || test.orElseThrow().isBuiltInto(device);
        };
    }

    boolean isRequired(Capabilities device, Requirements requirements) {
        return test.map(kind -> kind.need.apply(requirements).covers(path, kind.isBuiltInto(device)))
                .orElse(true);
    }

    /** Whether the other step must stand passed before this one. */
    boolean follows(Step other) {
        return other.compareTo(this) < 0
                && other.phase != Phase.TEST
                && other != REFERENCE
                && (isPerChannel() || !other.isPerChannel());
    }

    Duration validity(Requirements requirements) {
        double days = switch (this) {
            case WAVELENGTH_CALIBRATION -> requirements.calibrationDays();
            case FIBRE_CORRECTION, WINDOW_CORRECTION -> requirements.correctionDays();
            case WAVELENGTH_VALIDATION, FIBRE_VALIDATION, WINDOW_VALIDATION -> requirements.validationDays();
            case REFERENCE -> requirements.referenceHours() / 24;
            default -> requirements.testDays();
        };
        return Duration.ofSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
    }

    /** The settings that decide its result. */
    Map<String, String> settings(Capabilities device, Procedure procedure) {
        Map<String, String> settings = new LinkedHashMap<>(procedure.values());
        settings.keySet()
                .retainAll(List.of(
                        keys.replace("*", Procedure.prefix(path(device))).split(" ")));
        return settings;
    }

    CheckOutcome run(MeasuringSetup setup) {
        LightPath where = path(setup.device());
        return switch (this) {
            case WAVELENGTH_CALIBRATION -> new Wavelengths(setup, where).calibrate();
            case WAVELENGTH_VALIDATION -> new Wavelengths(setup, where).validate();
            case FIBRE_CORRECTION -> new Standardisation(setup).correct(this);
            case FIBRE_VALIDATION -> new Standardisation(setup).validate(FIBRE_CORRECTION);
            case WINDOW_CORRECTION -> new Standardisation(setup).correct(this);
            case WINDOW_VALIDATION -> new Standardisation(setup).validate(WINDOW_CORRECTION);
            case REFERENCE -> new Standardisation(setup).reference();
            case INTERNAL_WAVELENGTH, EXTERNAL_WAVELENGTH -> new Wavelengths(setup, where).test();
            case INTERNAL_NOISE, EXTERNAL_NOISE -> Noise.atHighFlux(setup, where);
            case INTERNAL_LOW_FLUX, EXTERNAL_LOW_FLUX -> Noise.atLowFlux(setup, where);
            case INTERNAL_LINEARITY, EXTERNAL_LINEARITY -> Linearity.test(setup, where);
        };
    }
}
