package org.specwright.report.spi;

import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Contribution;

/** A part of reports, for the extension point {@code org.specwright.report.sections}. Its entry names the kinds of report and its place in them. */
public interface ReportSection extends Contribution<NoSettings> {
    /** It may add nothing. If it fails, the report says so in its place. */
    void write(Report report);
}
