package org.specwright.tests;

import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.report.Reports;

/** Reports with the command that the window would put into them. */
public final class Pages {
    private Pages() {}

    public static String calibration(Calibration built) {
        return Reports.calibration(built, Optional.empty(), RebuildCommand.of(built.model()));
    }

    public static String validation(Validation set) {
        return Reports.validation(set, RebuildCommand.of(set.model()));
    }
}
