package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.text.Words;
import org.specwright.explore.AdjustedBoxPlot;
import org.specwright.explore.DataPlots;
import org.specwright.explore.Series;
import org.specwright.explore.SpectraView;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.parts.Background;

/** The distribution of one property, the values that lie beyond its fences, and its correlation with the treated spectra. */
final class ReferencePage extends Page {
    private final ChoiceField<String> propertyField;
    private final Label summary;
    private final SelectButton select;
    private final PlotCell histogram;
    private final PlotCell boxPlot;
    private final PlotCell correlation;
    private final Background background;
    private String property = "";

    ReferencePage(Composite folder, SampleLinks links) {
        super(folder, 2, links);
        background = new Background(this);
        propertyField = inBar(
                "Property",
                () -> new ChoiceField<String>(bar, "", name -> name, name -> {
                    property = name;
                    refresh();
                }));
        summary = hint("");
        select = new SelectButton(bar, "reference outlier", links);
        place(select.button(), GridDataFactory.swtDefaults());
        histogram = grid.add();
        boxPlot = grid.add();
        correlation = grid.add(2, 1);
        histogram
                .view()
                .addClickListener(x ->
                        findings().ifPresent(now -> links.select(DataPlots.rowsInBin(series(now), now.roles(), x))));
    }

    @Override
    void draw(Findings now) {
        List<String> properties = ReferenceValues.candidates(now.data());
        summary.setText("");
        select.offer(Optional.empty());
        if (properties.isEmpty()) {
            background.cancel();
            propertyField.setUnchosen(properties);
            grid.showMessage(
                    "No column holds reference values. Copy sample names and values in a spreadsheet, with their headings, and paste them into the table below.");
            return;
        }
        Series series = series(now);
        propertyField.set(properties, series.title());
        histogram.show(DataPlots.histogram(series, now.roles()));
        now.treated()
                .ifPresentOrElse(
                        treated -> background.run(
                                progress -> SpectraView.correlation(treated.spectra(), series, now.roles()),
                                correlation::show,
                                failure -> correlation.showMessage(Dialogs.message(failure))),
                        () -> {
                            background.cancel();
                            correlation.showMessage(now.excuse());
                        });
        boxPlot.attempt(() -> {
            describe(series, now);
            return DataPlots.boxPlot(series, now.roles(), now.data().spectra().names(), now.colouring());
        });
    }

    private Series series(Findings now) {
        List<String> properties = ReferenceValues.candidates(now.data());
        return Series.of(now.data().column(properties.contains(property) ? property : properties.get(0)));
    }

    private void describe(Series series, Findings now) {
        AdjustedBoxPlot box = AdjustedBoxPlot.of(series.values(), now.roles());
        int missing = series.values().length - series.rowsWithValue().length;
        int[] flagged = box.outliers(series.values());
        String tests = now.testNote(flagged);
        summary.setText(Words.count(box.count(), "value")
                + (missing > 0 ? ", " + missing + " missing" : "")
                + (tests.isEmpty() ? "" : "; " + tests));
        select.offer(Optional.of(now.toReview(flagged)));
    }
}
