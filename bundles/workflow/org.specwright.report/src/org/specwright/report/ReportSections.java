package org.specwright.report;

import java.util.Comparator;
import java.util.List;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.report.spi.ReportSection;

/** The extension point of the sections of reports. */
public final class ReportSections {
    public static final ExtensionPoint<ReportSection> POINT =
            new ExtensionPoint<>("sections", "report section", ReportSection.class);

    public static final List<String> KINDS = List.of(
            "exploration",
            "calibration",
            "validation",
            "comparison",
            "transfer",
            "profile",
            "hierarchy",
            "instrument",
            "certificate");

    private static final int USUAL_PLACE = 500;

    private ReportSections() {}

    public static List<String> kindsOf(Extension<?> section) {
        return List.of(section.attribute("reports").split(" "));
    }

    static List<Extension<ReportSection>> of(String kind) {
        return Registry.all(POINT).stream()
                .filter(section -> kindsOf(section).contains(kind))
                .sorted(Comparator.comparingInt(ReportSections::placeOf))
                .toList();
    }

    private static int placeOf(Extension<?> section) {
        String place = section.attribute("place");
        return place.matches("\\d{1,9}") ? Integer.parseInt(place) : USUAL_PLACE;
    }
}
