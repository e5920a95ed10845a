package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.calibration.identification.Tally;
import org.specwright.calibration.plots.ClassPlots;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.Plan;
import org.specwright.ui.editors.plots.ComponentPair;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AssessmentArea;
import org.specwright.ui.model.Headline;
import org.specwright.ui.parts.SampleSelection;

/** The right of a class model's editor. Ranges are dragged on the spectra. */
final class ClassArea {
    private final Draft draft;
    private final SampleLinks links;
    private final AssessmentArea area;
    private final SpectraCell spectra;
    private final PlotCell scores;
    private final ComponentPair pair;
    private final PlotCell influence;
    private final SheetView counts;
    private final PlotCell evidence;
    private final PlotCell threshold;
    private final ProductPages products;
    private Optional<Exploration> explored = Optional.empty();
    private Optional<ExplorationPlots> components = Optional.empty();

    ClassArea(Composite parent, Draft draft, SampleSelection selection) {
        this.draft = draft;
        links = new SampleLinks(parent, selection);
        links.setMarking((rows, role) -> draft.edit("Mark as " + role.text(), plan -> plan.withRole(rows, role)));
        area = new AssessmentArea(parent, links, 3);
        spectra = new SpectraCell(area.grid().add(), draft, ClassPlots::spectra);
        scores = area.grid().add();
        pair = new ComponentPair(scores, this::showScores);
        influence = area.grid().add();
        counts = area.tabs().add("Products", SheetView::new);
        PlotGrid decisions = area.tabs().add("Decisions", page -> new PlotGrid(page, 2, links));
        evidence = decisions.add();
        threshold = decisions.add();
        products = new ProductPages(area.tabs(), links, draft.item());
    }

    Headline headline() {
        return area.headline();
    }

    /** The counts and the spectra need no model, so they also show why there is none. */
    void showCalculating() {
        headline().showCalculating();
        DataSet data = draft.data().get();
        Plan plan = draft.plan().get();
        counts.show(withRoles(roles -> AssessmentArea.sheet(Tally.ofRoles(ProductLabels.of(data, plan), roles))));
        spectra.show();
        if (explored.isEmpty()) {
            Stream.of(scores, influence, evidence, threshold).forEach(cell -> cell.showMessage("Calculating…"));
        }
    }

    void show(ClassResults results, Assessment set) {
        ClassCalibration calibration = results.calibration();
        ClassModel model = calibration.model();
        if (explored.filter(old -> old == results.exploration()).isEmpty()) {
            explored = Optional.of(results.exploration());
            links.setData(results.exploration().data());
            ExplorationPlots plots =
                    new ExplorationPlots(results.exploration(), ClassPlots.colouring(calibration.data(), model.plan()));
            components = Optional.of(plots);
            pair.setCount(results.exploration().shown().components(), "PC", "PCs");
            showScores();
            influence.attempt(plots::influence);
        }
        area.show(results.sets(), set, results.notes());
        products.show(Optional.of(calibration));
        List<JudgedSample> all = calibration.judgeAll();
        area.showSamples(
                model,
                all,
                all.stream()
                        .map(each -> calibration.roles().get(each.row()).text())
                        .toList());
        evidence.show(ClassPlots.evidence(model, set.samples()));
        if (model.identifies()) {
            threshold.show(ClassPlots.threshold(set));
        } else {
            threshold.showMessage("A qualification has no threshold.");
        }
    }

    /** The samples stay in view, since marking some may be the remedy. */
    void showFailure(String message) {
        products.show(Optional.empty());
        components = Optional.empty();
        explored = Optional.empty();
        Stream.of(scores, influence, evidence, threshold)
                .forEach(cell -> cell.showMessage(
                        cell == scores ? "There is no model to plot. The message above says why." : ""));
        DataSet data = draft.data().get();
        area.showFailure(
                message,
                withRoles(roles -> Sheet.of(Stream.concat(
                                QuantityResults.roles(data, roles).stream(),
                                data.find(draft.recipe().property()).map(SheetColumn::of).stream())
                        .toList())));
    }

    private Sheet withRoles(Function<List<Role>, Sheet> making) {
        try {
            return making.apply(draft.plan().get().rolesIn(draft.data().get()));
        } catch (InputException saidWithTheResults) {
            return Sheet.EMPTY;
        }
    }

    private void showScores() {
        components.ifPresent(plots -> scores.attempt(() -> plots.scores(pair.across(), pair.up())));
    }
}
