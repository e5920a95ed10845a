package org.specwright.instrument.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.specwright.core.data.Signal;

/**
 * Which device this is and what it can do. Acquisition, the checklist and the window follow from it. It is immutable:
 * start from {@link #of}, which declares the least, and add what the device has.
 */
public final class Capabilities {
    /** How the signal without light is found. */
    public enum Dark {
        /** The operator is asked to block the light. */
        BY_OPERATOR,
        /** For {@link Target#DARK} the driver switches the lamp off or closes a shutter, and undoes that for others. */
        BY_DEVICE,
        /** Every scan comes with it subtracted. */
        SUBTRACTED
    }

    /** The integration times that can be set, in milliseconds. */
    public record Integration(double shortest, double longest) {
        public Integration {
            if (!(shortest >= 0.001 && longest >= shortest)) {
                throw new IllegalArgumentException("Integration times from " + shortest + " to " + longest + " ms");
            }
        }
    }

    private final String model;
    private final String serialNumber;
    private final Signal signal;
    private OptionalDouble fullScale = OptionalDouble.empty();
    private Optional<Integration> integration = Optional.empty();
    private Dark dark = Dark.BY_OPERATOR;
    private int mostAveraged = 1;
    private int channels = 1;
    private Set<Target> internalStandards = Set.of();
    private List<Band> internalBands = List.of();
    private boolean fibres;
    private boolean changer;

    private Capabilities(String model, String serialNumber, Signal signal) {
        this.model = model;
        this.serialNumber = serialNumber;
        this.signal = signal;
    }

    /**
     * Records are kept by driver, model and serial number, so together they must tell one device from another.
     *
     * @param signal {@code COUNTS} for raw intensities. For finished spectra, {@code ABSORBANCE}, or {@code REFLECTANCE}
     *     or {@code TRANSMITTANCE} as a fraction of 1.
     */
    public static Capabilities of(String model, String serialNumber, Signal signal) {
        if (signal == Signal.UNKNOWN) {
            throw new IllegalArgumentException("A device must say what its values measure");
        }
        return new Capabilities(model, serialNumber, signal);
    }

    /** The count at which the detector saturates. */
    public Capabilities withFullScale(double counts) {
        return changed(copy -> copy.fullScale = OptionalDouble.of(counts));
    }

    /** The signal above the dark level must grow in proportion to the time. */
    public Capabilities withIntegration(double shortestMilliseconds, double longestMilliseconds) {
        return changed(
                copy -> copy.integration = Optional.of(new Integration(shortestMilliseconds, longestMilliseconds)));
    }

    public Capabilities withDark(Dark way) {
        return changed(copy -> copy.dark = way);
    }

    /** The device averages up to this many scans itself. Specwright averages any beyond. */
    public Capabilities withAveraging(int mostScans) {
        return changed(copy -> copy.mostAveraged = Math.max(1, mostScans));
    }

    public Capabilities withChannels(int count) {
        return changed(copy -> copy.channels = Math.max(1, count));
    }

    /** What the device can put on {@link LightPath#INTERNAL}. The others are of use only together with the white one. */
    public Capabilities withInternalStandards(Set<Target> standards) {
        return changed(copy -> copy.internalStandards = Set.copyOf(standards));
    }

    /** The certificate of the built-in wavelength standard, if the device knows it. The user can overrule it. */
    public Capabilities withInternalBands(List<Band> bands) {
        return changed(copy -> copy.internalBands = List.copyOf(bands));
    }

    /** Each channel leads through fibres to a probe that can be taken off, so {@link LightPath#FIBRE} exists. */
    public Capabilities withFibres() {
        return changed(copy -> copy.fibres = true);
    }

    /** The device puts external standards in the beam too, so the operator is never asked to. */
    public Capabilities withChanger() {
        return changed(copy -> copy.changer = true);
    }

    public String model() {
        return model;
    }

    public String serialNumber() {
        return serialNumber;
    }

    public Signal signal() {
        return signal;
    }

    public OptionalDouble fullScale() {
        return fullScale;
    }

    public Optional<Integration> integration() {
        return integration;
    }

    public Dark dark() {
        return dark;
    }

    public int mostAveraged() {
        return mostAveraged;
    }

    public int channels() {
        return channels;
    }

    public Set<Target> internalStandards() {
        return internalStandards;
    }

    public List<Band> internalBands() {
        return internalBands;
    }

    public boolean hasFibres() {
        return fibres;
    }

    public boolean hasChanger() {
        return changer;
    }

    private Capabilities changed(Consumer<Capabilities> change) {
        Capabilities copy = new Capabilities(model, serialNumber, signal);
        copy.fullScale = fullScale;
        copy.integration = integration;
        copy.dark = dark;
        copy.mostAveraged = mostAveraged;
        copy.channels = channels;
        copy.internalStandards = internalStandards;
        copy.internalBands = internalBands;
        copy.fibres = fibres;
        copy.changer = changer;
        change.accept(copy);
        return copy;
    }
}
