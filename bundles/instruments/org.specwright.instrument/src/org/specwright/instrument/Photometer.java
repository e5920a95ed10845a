package org.specwright.instrument;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.State;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Acquisition;
import org.specwright.instrument.procedure.Probe;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

/**
 * Reads the light on one channel for the length of one step or one sample. Each path keeps one integration time, that
 * of its white standard, so the tests see the detector as samples do.
 */
final class Photometer {
    private final Connection connection;
    private final Capabilities device;
    private final int channel;
    private final Acquisition acquisition;
    private final Probe probe;
    private final Operator operator;
    private final Progress progress;
    private final Map<LightPath, OptionalDouble> times = new EnumMap<>(LightPath.class);
    private final Map<LightPath, double[]> darks = new EnumMap<>(LightPath.class);
    private final BitSet saturated = new BitSet();
    private final BitSet unlit = new BitSet();
    private final Set<Check> resumed = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Axis axis;
    private String lastInstruction = "";

    Photometer(Connection connection, int channel, Procedure procedure, Operator operator, Progress progress) {
        this.connection = connection;
        this.device = connection.capabilities();
        this.channel = channel;
        acquisition = procedure.acquisition();
        probe = procedure.probe();
        this.operator = operator;
        this.progress = progress;
    }

    /** The device's own wavelengths, known from the first scan on. */
    Axis axis() {
        return Objects.requireNonNull(axis);
    }

    private void expect(Axis wavelengths) {
        if (axis != null && !wavelengths.equals(axis)) {
            throw new InputException("The axis of " + Connection.name(device) + " has changed from " + axis + " to "
                    + wavelengths + " between two scans. Try again.");
        }
        axis = wavelengths;
    }

    /** The points that were saturated in any reading so far. */
    BitSet saturated() {
        return saturated;
    }

    /** The points that were no brighter than the dark in any reading so far. */
    BitSet unlit() {
        return unlit;
    }

    /** The integration times, and the dark scans that the device cannot repeat by itself. */
    State state() {
        State state = State.EMPTY;
        for (Map.Entry<LightPath, OptionalDouble> time : times.entrySet()) {
            state = state.with(
                    "milliseconds." + Words.of(time.getKey()), time.getValue().orElse(Double.NaN));
        }
        if (device.dark() == Capabilities.Dark.BY_OPERATOR) {
            for (Map.Entry<LightPath, double[]> dark : darks.entrySet()) {
                state = state.with("dark." + Words.of(dark.getKey()), dark.getValue());
            }
        }
        return state;
    }

    /** Goes on as the photometer of an earlier step. */
    void resume(Check earlier) {
        resumed.add(earlier);
        State state = earlier.findings().state();
        for (LightPath path : LightPath.values()) {
            if (state.arrays().containsKey("milliseconds." + Words.of(path))) {
                double time = state.number("milliseconds." + Words.of(path));
                times.put(path, Double.isNaN(time) ? OptionalDouble.empty() : OptionalDouble.of(time));
            }
            if (device.dark() == Capabilities.Dark.BY_OPERATOR
                    && state.arrays().containsKey("dark." + Words.of(path))) {
                darks.put(path, state.vector("dark." + Words.of(path)));
            }
        }
    }

    Reading read(LightPath path, Target target) {
        return read(path, target, "");
    }

    Reading read(LightPath path, Target target, String sample) {
        OptionalDouble time = time(path);
        Scan scan = average(path, target, time, sample);
        double[] flux = Vectors.minus(scan.values(), dark(path));
        BitSet full = scan.saturated();
        for (int i = 0; i < flux.length; i++) {
            flux[i] = switch (device.signal()) {
                case COUNTS -> flux[i] / time.orElse(1);
                case ABSORBANCE -> Math.pow(10, -flux[i]);
                default -> flux[i];
            };
            if (full.get(i) || flux[i] <= 0) {
                (full.get(i) ? saturated : unlit).set(i);
                flux[i] = Double.NaN;
            }
        }
        return new Reading(flux, scan);
    }

    private OptionalDouble time(LightPath path) {
        if (device.integration().isEmpty()) {
            return OptionalDouble.empty();
        }
        if (device.signal() != Signal.COUNTS && acquisition.milliseconds().isEmpty()) {
            throw new InputException(
                    "Finished spectra do not show which integration time suits. Give one in the instrument's settings.");
        }
        if (acquisition.milliseconds().isPresent()) {
            return IntegrationTime.given(device, acquisition.milliseconds().getAsDouble());
        }
        return times.computeIfAbsent(
                path,
                key -> IntegrationTime.find(
                        device,
                        acquisition.longestMilliseconds(),
                        time -> scan(new Exposure(channel, path, Target.WHITE, OptionalDouble.of(time), 1, ""))));
    }

    private double[] dark(LightPath path) {
        if (device.signal() != Signal.COUNTS || device.dark() == Capabilities.Dark.SUBTRACTED) {
            return new double[axis().size()];
        }
        return darks.computeIfAbsent(
                path, key -> average(path, Target.DARK, time(path), "").values());
    }

    private Scan average(LightPath path, Target target, OptionalDouble time, String sample) {
        int done = Math.min(acquisition.scans(), device.mostAveraged());
        Scan first = scan(new Exposure(channel, path, target, time, done, sample));
        double[] sum = Vectors.scaled(first.values(), done);
        BitSet full = first.saturated();
        while (done < acquisition.scans()) {
            int scans = Math.min(acquisition.scans() - done, device.mostAveraged());
            Scan next = scan(new Exposure(channel, path, target, time, scans, sample));
            Vectors.addScaled(sum, scans, next.values());
            full.or(next.saturated());
            done += scans;
        }
        return Scans.like(first, axis(), Vectors.scaled(sum, 1.0 / done), full);
    }

    private Scan scan(Exposure exposure) {
        String instruction = Instructions.before(exposure, device, probe);
        if (!instruction.isEmpty() && !instruction.equals(lastInstruction)) {
            operator.ask(instruction);
            lastInstruction = instruction;
        }
        Scan scan = Scans.inNanometres(connection.scan(exposure, progress));
        expect(scan.axis());
        resumed.forEach(earlier -> earlier.requireAxis(scan.axis()));
        return scan;
    }

    /** Undoes what the operator did for a step and would otherwise be left to spoil the next sample. */
    void finish() {
        String instruction = Instructions.after(lastInstruction);
        if (!instruction.isEmpty()) {
            operator.ask(instruction);
        }
    }
}
