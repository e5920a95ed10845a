package org.specwright.report.spi;

import java.util.List;
import java.util.Optional;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.data.DataSet;
import org.specwright.plot.Plot;

/** A report as it is being written. All text stays text, in the web page and in the PDF. Specwright implements it. */
public interface Report {
    /** "exploration", "calibration", "validation", "comparison", "transfer", "profile", "hierarchy", "instrument" or "certificate". */
    String kind();

    /** Present in an exploration and a calibration. */
    Optional<DataSet> data();

    /** Present in a calibration and a validation. */
    Optional<Evaluation> evaluation();

    /** Begins a section. What follows goes under it. */
    Report heading(String text);

    Report paragraph(String text);

    /** Each row has a cell for each heading. */
    Report table(List<String> headings, List<List<String>> rows);

    /** @param caption may be empty */
    Report plot(Plot plot, String caption);

    /** Further views of what is reported. None is promised yet. */
    <V> Optional<V> as(Class<V> view);
}
