package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.plots.SelectionPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.registry.Wording;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.Tabs;
import org.specwright.ui.parts.SampleSelection;

/** The right of the model editor: figures, plots, the sample table and advice. */
final class ResultArea {
    private static final String COEFFICIENTS = "Coefficients";

    private static final String VIP = "VIP";

    private final Draft draft;
    private final Headline headline;
    private final SampleLinks links;
    private final SuspectBar suspects;
    private final ResultPlots plots;
    private final SelectionPage variables;
    private final SheetView samples;
    private final AdviceList advice;
    private final Tabs tabs;
    private final PlotGrid coefficients;
    private final PlotGrid vip;
    private final SheetView figures;
    private final HiddenPage figuresPage;
    private final ExplanationPages explanations;

    ResultArea(Composite area, Headline headline, Draft draft, SampleSelection selection) {
        this.draft = draft;
        this.headline = headline;
        links = new SampleLinks(area, selection);
        links.setMarking((rows, role) -> draft.edit("Mark as " + role.text(), plan -> plan.withRole(rows, role)));

        SashForm rows = new SashForm(area, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rows);
        variables = new SelectionPage(rows, links);
        plots = new ResultPlots(variables.modelGrid(), draft);
        SashForm bottom = new SashForm(rows, SWT.HORIZONTAL);
        tabs = new Tabs(bottom);
        Composite advicePage = new Tabs(bottom).add("Advice", page -> new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(advicePage);
        suspects = new SuspectBar(
                advicePage,
                this::showSamples,
                found -> draft.edit("Exclude suspects", plan -> plan.withRole(found, Role.OUTLIER)));
        advice = new AdviceList(advicePage);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(advice);
        samples = tabs.add("Samples", SheetView::new);
        links.link(samples);
        figures = tabs.add("Figures", SheetView::new);
        figuresPage = new HiddenPage(figures);
        coefficients = plotTab(COEFFICIENTS);
        plots.add(
                coefficients.add(),
                all -> all.coefficients()
                        .or(all::memberRanges)
                        .orElseThrow(() -> new InputException("This method has no coefficient for each point.")));
        plots.addLoadings(plotTab("Loadings").add());
        vip = plotTab(VIP);
        plots.add(
                vip.add(),
                all -> Optional.of(all)
                        .filter(ModelPlots::hasVip)
                        .orElseThrow(() -> new InputException("This method has no components of its own."))
                        .vip());
        explanations = new ExplanationPages(tabs, links);
        rows.setWeights(66, 34);
        bottom.setWeights(63, 37);
    }

    private PlotGrid plotTab(String title) {
        return tabs.add(title, page -> new PlotGrid(page, 1, links));
    }

    private void showSamples(int[] rows) {
        tabs.select(samples);
        links.select(rows);
    }

    void showCalculating() {
        suspects.suspend();
        headline.showCalculating();
        variables.offer(draft.recipe().selector());
        plots.showSpectra();
    }

    void show(QuantityResults results) {
        Calibration calibration = results.calibration();
        links.setData(calibration.data().withRoles(calibration.roles()));
        headline.show(results.tiles());
        plots.show(calibration);
        explanations.show(calibration);
        boolean hasMembers = !calibration.model().memberAxes().isEmpty();
        tabs.reveal(
                coefficients,
                hasMembers ? "Ranges" : COEFFICIENTS,
                hasMembers || calibration.model().equation().coefficients().isPresent());
        tabs.reveal(vip, VIP, ModelPlots.of(calibration).hasVip());
        SelectionPlots.of(calibration).ifPresent(variables::show);
        samples.show(results.samples());
        advice.show(Wording.texts(calibration.notes()), results.advice());
        figuresPage.update(() -> figures.show(results.figures()));
        if (results.complete()) {
            suspects.show(calibration);
        }
    }

    /** The equation and the plots are those of the draft that is on view. */
    void showCompleted(QuantityResults results) {
        headline.show(results.tiles());
        samples.show(results.samples());
        advice.show(Wording.texts(results.calibration().notes()), results.advice());
        suspects.show(results.calibration());
    }

    void showIncomplete(QuantityResults shown, String why) {
        suspects.hide();
        advice.show(
                List.of(Note.warning(
                        "The expected error, the limits for new samples and the suspect reference values are not shown. "
                                + why)),
                Wording.texts(shown.calibration().notes()),
                shown.advice());
    }

    /** The roles stay in view, since marking other samples may be the remedy. */
    void showFailure(String message) {
        suspects.hide();
        headline.showFailure(message);
        plots.clear();
        explanations.clear();
        variables.showMessage("No variables were chosen. The message above says why.");
        advice.show(List.of(), List.of());
        figuresPage.update(() -> figures.show(Sheet.EMPTY));
        DataSet data = draft.data().get();
        try {
            samples.show(Sheet.of(QuantityResults.roles(data, draft.plan().get().rolesIn(data))));
        } catch (InputException unreadableRoles) {
            samples.show(Sheet.EMPTY);
        }
    }
}
