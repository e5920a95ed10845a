package org.specwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.explore.DataPlots;
import org.specwright.explore.Exploration;
import org.specwright.explore.PointSpread;
import org.specwright.explore.Series;
import org.specwright.explore.SpectraView;
import org.specwright.plot.Colouring;
import org.specwright.plot.Plot;

/** The means, deviations and correlations of an exploration's treated spectra, or of its named variables. */
record SpreadSections(Exploration exploration) {
    private static final int MOST_CORRELATIONS = 6;
    private static final int MOST_IN_MATRIX = 5;

    void addTo(Page page) {
        DataSet data = exploration.data();
        Spectra treated = exploration.treated().spectra();
        Colouring colouring = ProductLabels.conventional(data)
                .map(data::column)
                .map(Colouring::byColumn)
                .orElseGet(() -> Colouring.byRole(data.roles()));
        if (treated.axis().names().isEmpty()) {
            Plot each = exploration.steps().isEmpty()
                    ? DataPlots.rawSpectra(treated, colouring)
                    : DataPlots.treatedSpectra(treated, colouring);
            page.plots(
                    "Mean and spread",
                    Stream.of(SpectraView.MEANS, SpectraView.DEVIATIONS)
                            .map(view -> Html.plot(view.of(each, colouring, data.roles()), ""))
                            .toArray(Html[]::new));
        } else {
            addVariables(page, data.spectra(), colouring);
        }
        page.plots(
                "Correlation with the reference values",
                ReferenceValues.candidates(data).stream()
                        .limit(MOST_CORRELATIONS)
                        .map(name -> Html.plot(
                                SpectraView.correlation(treated, Series.of(data.column(name)), data.roles()), ""))
                        .toArray(Html[]::new));
    }

    private void addVariables(Page page, Spectra variables, Colouring colouring) {
        Axis axis = variables.axis();
        PointSpread spread = PointSpread.of(variables, exploration.data().roles());
        Table table =
                new Table().text("Variable").numbers(spread.figures().keySet().toArray(String[]::new));
        IntStream.range(0, axis.size())
                .forEach(point -> table.row(Stream.concat(
                        Stream.of(axis.label(point)),
                        spread.figures().values().stream().map(values -> Numbers.figure(values[point])))));
        List<Html> pairs = new ArrayList<>();
        for (int up = 1; up < Math.min(MOST_IN_MATRIX, axis.size()); up++) {
            for (int across = 0; across < up; across++) {
                pairs.add(Html.plot(
                        DataPlots.scatter(
                                Series.at(variables, axis.at(across)),
                                Series.at(variables, axis.at(up)),
                                variables.names(),
                                colouring),
                        ""));
            }
        }
        page.section(
                        "Variables",
                        table.htmlFoldedAfter(40),
                        Html.tag("div.plots", Html.widePlot(spread.plot(axis), "")))
                .plots(
                        axis.size() > MOST_IN_MATRIX
                                ? "The first " + MOST_IN_MATRIX + " variables in pairs"
                                : "The variables in pairs",
                        pairs.toArray(Html[]::new));
    }
}
