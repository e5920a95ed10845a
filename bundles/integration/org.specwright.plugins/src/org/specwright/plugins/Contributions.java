package org.specwright.plugins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advisers;
import org.specwright.core.PluginException;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.export.Exporters;
import org.specwright.instrument.Drivers;
import org.specwright.report.ReportSections;
import org.specwright.routine.Destinations;
import org.specwright.terminal.Tasks;

/** The contributions to all extension points together. */
public final class Contributions {
    /** In the order of the work. */
    public static final List<ExtensionPoint<?>> POINTS = Stream.<ExtensionPoint<?>>concat(
                    ExtensionPoint.ALL.stream(),
                    Stream.of(
                            Drivers.POINT,
                            Destinations.POINT,
                            Advisers.POINT,
                            ReportSections.POINT,
                            Exporters.POINT,
                            Tasks.POINT))
            .toList();

    private Contributions() {}

    /** Why a contribution cannot be used, if it cannot. Finding out loads its class. */
    public static Optional<String> fault(Extension<?> extension) {
        try {
            Registry.get(extension.point(), extension.id());
            extension.settings();
            return Optional.empty();
        } catch (PluginException broken) {
            return Optional.of(String.valueOf(broken.getMessage()));
        }
    }

    /** A setting's label, unit, possible values and help. */
    public static String meaning(SettingField field) {
        String unit = field.about().axisUnit() ? "axis units" : field.about().unit();
        return field.about().label() + (unit.isEmpty() ? "" : " (" + unit + ")") + ": " + field.expectation() + ". "
                + field.about().help();
    }
}
