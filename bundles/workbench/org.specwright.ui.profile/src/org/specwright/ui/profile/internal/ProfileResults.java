package org.specwright.ui.profile.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.model.profile.Profile;
import org.specwright.plot.Plot;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.PropertyPlots;
import org.specwright.ui.model.ResultFrame;
import org.specwright.ui.model.Sheets;
import org.specwright.ui.model.Tabs;

/** The right of the profile's editor: its table, a plot of each property, and what there is to say. */
final class ProfileResults {
    private final Headline headline;
    private final SheetView table;
    private final PropertyPlots plots;
    private final AdviceList advice;
    private final SampleLinks links = SampleLinks.local();
    private List<Note> warnings = List.of();
    private List<Note> told = List.of();

    /** The listeners hear the place of the property that is selected, or opened. */
    ProfileResults(Composite parent, IntConsumer selected, IntConsumer opened) {
        ResultFrame frame = ResultFrame.in(parent);
        headline = frame.headline();
        table = new SheetView(frame.rows());
        plots = new PropertyPlots(frame.rows(), links);
        advice = new Tabs(frame.rows()).add("Advice", AdviceList::new);
        frame.rows().setWeights(36, 42, 22);
        table.addSelectionListener(rows -> Arrays.stream(rows).limit(1).forEach(selected));
        table.addOpenListener(() -> Arrays.stream(table.selectedRows()).limit(1).forEach(opened));
    }

    Headline headline() {
        return headline;
    }

    void show(Profile profile, int place) {
        headline.show(List.of(
                new Headline.Tile(
                        "Measured", String.valueOf(profile.measured().size()), "Properties that a model predicts"),
                new Headline.Tile(
                        "Derived",
                        String.valueOf(profile.derivations().size()),
                        "Properties that are computed from the others"),
                new Headline.Tile("Takes", profile.inputAxis().toString(), "Other axes are resampled")));
        table.show(Sheets.of(ProfileTable.of(profile), "Property", "Recipe"));
        select(place);
        warnings = Stream.concat(profile.misfit().stream(), profile.warnings().stream())
                .toList();
        tell(told);
    }

    void select(int place) {
        table.setSelectedRows(new int[] {place});
    }

    void tell(List<Note> notes) {
        told = notes;
        List<Note> all =
                Stream.concat(warnings.stream(), told.stream()).distinct().toList();
        advice.show(
                List.of(),
                all.isEmpty() ? List.of(Note.of("Double-click a property to see and change its model.")) : all);
    }

    void showPlots(List<Calibration> calibrations) {
        if (calibrations.isEmpty()) {
            plots.showMessage(
                    "There are no plots, since the project does not hold the data as the models were built on them.");
            return;
        }
        DataSet data = calibrations.get(0).data();
        links.setData(data);
        Map<String, Plot> byProperty = new LinkedHashMap<>();
        // The plots share a selection by row, so they must be of one data set.
        calibrations.stream()
                .filter(each -> each.data().equals(data))
                .forEach(each -> byProperty.put(
                        each.model().property(), ModelPlots.of(each).predictedAgainstReference()));
        plots.show(byProperty);
    }
}
