package org.specwright.instrument;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;

/** An open device. After a failure it is closed, and opened anew for the next scan. */
final class Connection implements AutoCloseable {
    /** A mean of scans stays a little below full scale even if some of them reached it. */
    private static final double SATURATED = 0.98;

    private final Configured<Driver<Record>> driver;
    private final Capabilities capabilities;
    private @Nullable Device device;
    private boolean closed;

    Connection(Call call, Notes notes, Progress progress) {
        driver = Registry.configure(Drivers.POINT, call);
        capabilities = open(notes, progress);
    }

    Call call() {
        return driver.call();
    }

    Capabilities capabilities() {
        return capabilities;
    }

    /** The settings that bear on the spectra and differ from those of an earlier call. */
    List<String> changesSince(String earlierCall) {
        Map<String, String> earlier = Call.parse(earlierCall).arguments();
        return driver.extension().settings().stream()
                .filter(field -> !value(field, earlier).equals(value(field, call().arguments())))
                .map(SettingField::key)
                .filter(key -> driver.extension().use(each -> each.affectsSpectra(key)))
                .toList();
    }

    private static String value(SettingField field, Map<String, String> arguments) {
        return arguments.getOrDefault(field.key(), field.about().initial());
    }

    static String name(Capabilities device) {
        return (device.model() + " " + device.serialNumber()).strip();
    }

    /** The scan, with every saturated point flagged. */
    synchronized Scan scan(Exposure exposure, Progress progress) {
        progress.checkCancelled();
        if (closed) {
            throw new InputException(name(capabilities) + " is disconnected. Connect it again.");
        }
        boolean sound = false;
        try {
            if (device == null) {
                reopen(progress);
            }
            Device open = Objects.requireNonNull(device);
            Scan scan = driver.extension().guarded(() -> flagged(open.scan(exposure, progress)));
            sound = true;
            return scan;
        } finally {
            if (!sound) {
                release();
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        release();
    }

    private Capabilities open(Notes notes, Progress progress) {
        return driver.use((opener, settings) -> {
            Device opened = opener.open(settings, notes, progress);
            device = opened;
            try {
                return Objects.requireNonNull(opened.capabilities());
            } catch (RuntimeException e) {
                release();
                throw e;
            }
        });
    }

    private void reopen(Progress progress) {
        String found = name(open(Notes.NONE, progress));
        if (!found.equals(name(capabilities))) {
            throw new InputException(found + " answers in place of " + name(capabilities)
                    + ". Disconnect and connect again, so that its own records are used.");
        }
    }

    private void release() {
        Device open = device;
        device = null;
        if (open != null) {
            try {
                open.close();
            } catch (RuntimeException alreadyGone) {
                // The failure that led here is the one to report.
            }
        }
    }

    private Scan flagged(Scan scan) {
        double limit = SATURATED * capabilities.fullScale().orElse(Double.POSITIVE_INFINITY);
        double[] values = scan.values();
        BitSet saturated = scan.saturated();
        IntStream.range(0, values.length).filter(i -> values[i] >= limit).forEach(saturated::set);
        return scan.withSaturated(saturated);
    }
}
