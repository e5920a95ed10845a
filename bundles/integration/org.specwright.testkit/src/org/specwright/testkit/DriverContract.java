package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Registry;
import org.specwright.instrument.Drivers;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;

/** What holds for every driver. */
final class DriverContract {
    private static final double USUAL_MILLISECONDS = 10;

    private final Call call;

    DriverContract(Call call) {
        this.call = call;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("closed and opened again, it is the same device on the same axis", this::reopened),
                new Clause("it scans on every channel and built-in standard that it declares", this::declared),
                new Clause("it averages scans, and does not add them", this::averaging),
                new Clause("a dark scan that it makes itself is darker than the sample", this::dark),
                new Clause(
                        "it offers values for its text settings without failing",
                        () -> Drivers.suggestions(call.id())));
    }

    private void reopened() {
        List<List<Object>> seen = new ArrayList<>();
        for (int time = 0; time < 2; time++) {
            try (Device device = open()) {
                Capabilities about = device.capabilities();
                assertFalse(about.model().isBlank(), "It names no model");
                seen.add(List.of(
                        about.model(),
                        about.serialNumber(),
                        about.signal(),
                        sample(device, 1).axis()));
            }
        }
        assertEquals(seen.get(0), seen.get(1));
    }

    private void declared() {
        try (Device device = open()) {
            Capabilities about = device.capabilities();
            Axis axis = sample(device, 1).axis();
            for (int channel = 1; channel <= about.channels(); channel++) {
                assertEquals(
                        axis,
                        scan(device, channel, LightPath.EXTERNAL, Target.SAMPLE, 1)
                                .axis());
            }
            for (Target standard : about.internalStandards()) {
                assertEquals(
                        axis, scan(device, 1, LightPath.INTERNAL, standard, 1).axis());
            }
        }
    }

    private void averaging() {
        try (Device device = open()) {
            double one = mean(sample(device, 1));
            double several =
                    mean(sample(device, Math.min(4, device.capabilities().mostAveraged())));
            assertEquals(one, several, Math.abs(one) / 2, "The mean of several scans, against that of one");
        }
    }

    private void dark() {
        try (Device device = open()) {
            if (device.capabilities().dark() == Capabilities.Dark.BY_DEVICE) {
                double dark = mean(scan(device, 1, LightPath.EXTERNAL, Target.DARK, 1));
                assertTrue(dark < mean(sample(device, 1)), "The light did not go off, or did not come back");
            }
        }
    }

    private Device open() {
        return Registry.configure(Drivers.POINT, call)
                .use((driver, settings) -> driver.open(settings, Notes.NONE, Progress.NONE));
    }

    private static Scan sample(Device device, int scans) {
        return scan(device, 1, LightPath.EXTERNAL, Target.SAMPLE, scans);
    }

    private static Scan scan(Device device, int channel, LightPath path, Target target, int scans) {
        OptionalDouble time = device.capabilities().integration().stream()
                .mapToDouble(range -> Math.min(Math.max(USUAL_MILLISECONDS, range.shortest()), range.longest()))
                .findFirst();
        String name = target == Target.SAMPLE ? "sample" : "";
        Scan scan = device.scan(new Exposure(channel, path, target, time, scans, name), Progress.NONE);
        assertNotNull(scan, "It gave no scan");
        return scan;
    }

    private static double mean(Scan scan) {
        return Arrays.stream(scan.values()).average().orElseThrow();
    }
}
