package org.specwright.ui.transfer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.standardisation.TransferCurves;
import org.specwright.standardisation.Transferred;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.PlotBoard;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.ResultFrame;
import org.specwright.ui.model.SourceLinks;
import org.specwright.ui.model.Tabs;

/** The right of the transfer editor: figures, plots, the methods compared, and the samples to measure. */
final class TransferResults {

    /** What stands in the place of each of {@link TransferOutcome#plots} until there is one. */
    private static final List<String> AWAITED = List.of(
            "Spectra before the transfer",
            "Spectra after the transfer",
            "Difference of the spectra",
            "Results compared");

    private final SourceLinks first;
    private final SourceLinks second;
    private final Headline headline;
    private final List<PlotCell> cells = new ArrayList<>();
    private final PlotCell curve;
    private final PlotCell bySetting;
    private final PlotCell spread;
    private final Label coverage;
    private final SheetView ranking;
    private final SheetView samples;
    private final SheetView suggested;
    private final AdviceList notes;
    private final Tabs tabs;
    private Optional<MethodRanking> shown = Optional.empty();

    TransferResults(Composite parent, TransferEditor editor) {
        first = new SourceLinks(parent, editor);
        second = new SourceLinks(parent, editor);
        ResultFrame frame = ResultFrame.in(parent);
        headline = frame.headline();
        SashForm rows = frame.rows();
        PlotBoard board = new PlotBoard(rows, "transfer", second.links());
        cells.addAll(List.of(
                board.add("Before", 4), board.add("After", 5), board.add("Difference", 3), board.add("Results", 1)));
        curve = board.add("Error", 6);
        bySetting = board.add("Setting", 7);
        spread = board.add("Samples", 2, first.links());
        tabs = new Tabs(rows);
        ranking = tabs.add("Methods compared", SheetView::new);
        ranking.addOpenListener(() -> shown.ifPresent(methods -> Arrays.stream(ranking.selectedRows())
                .findFirst()
                .ifPresent(row -> editor.edit("Change method", choices -> choices.withMethod(methods.method(row))))));
        Label hint = new Label(ranking.tools(), SWT.NONE);
        hint.setText("Double-click a method to take it.");
        Tone.QUIET.apply(hint);
        samples = tabs.add("Transfer samples", SheetView::new);
        second.links().link(samples);
        suggested = tabs.add("To measure", SheetView::new);
        first.links().link(suggested);
        coverage = new Label(suggested.tools(), SWT.NONE);
        Tone.QUIET.apply(coverage);
        notes = tabs.add("Notes", AdviceList::new);
        rows.setWeights(65, 35);
    }

    Headline headline() {
        return headline;
    }

    void showCalculating() {
        headline.showCalculating();
        if (shown.isEmpty()) {
            headline.setVerdict("");
        }
    }

    void show(TransferOutcome outcome, MethodRanking methods) {
        headline.show(outcome.tiles());
        Transferred transferred = outcome.transferred();
        headline.setVerdict(transferred.verdict()
                + transferred.cautions().stream().map(caution -> " " + caution).collect(Collectors.joining()));
        if (shown.isEmpty()) {
            tabs.select(ranking);
        }
        shown = Optional.of(methods);
        second.show(outcome.second(), transferred.job().secondary().data());
        for (int i = 0; i < cells.size(); i++) {
            PlotCell cell = cells.get(i);
            outcome.plots()
                    .get(i)
                    .ifPresentOrElse(cell::show, () -> cell.showMessage("A class model has no values to compare."));
        }
        ranking.show(methods.sheet());
        samples.show(outcome.samples());
        showNotes(outcome.notes());
        ranking.setSelectedRows(new int[0]);
        curve.showMessage("Trying fewer samples…");
        bySetting.showMessage("Trying other settings…");
    }

    /** They take longer than the rest. */
    void show(TransferCurves curves) {
        showNoCurves("Without pairs or reference values, the error is not known.");
        curves.bySamples().ifPresent(plot -> {
            curve.show(plot);
            curves.bySetting()
                    .ifPresentOrElse(
                            bySetting::show,
                            () -> bySetting.showMessage("This method has no window or components to vary."));
        });
    }

    void showNoCurves(String message) {
        curve.showMessage(message);
        bySetting.showMessage(message);
    }

    void showInvitation() {
        showFailure("");
        tabs.select(suggested);
        headline.showInvitation(
                "Choose the second instrument's spectra on the left. If you have none yet, measure the samples that are suggested below.");
    }

    void showFailure(String message) {
        shown = Optional.empty();
        headline.showFailure(message);
        IntStream.range(0, cells.size()).forEach(i -> cells.get(i).showMessage(AWAITED.get(i)));
        curve.showMessage("Error by number of samples");
        bySetting.showMessage("Error by window or components");
        ranking.show(Sheet.EMPTY);
        samples.show(Sheet.EMPTY);
        showNotes(List.of());
    }

    void showSuggestion(Suggestion found) {
        first.show(found.source(), found.data());
        suggested.show(found.sheet());
        spread.show(found.plot());
        showCoverage(found.coverage());
    }

    void showNoSuggestion(String message) {
        suggested.show(Sheet.EMPTY);
        spread.showMessage(message);
        showCoverage("");
    }

    private void showNotes(List<String> sentences) {
        notes.show(sentences, List.of());
        tabs.setTitle(notes, sentences.isEmpty() ? "Notes" : "Notes (" + sentences.size() + ")");
    }

    private void showCoverage(String text) {
        coverage.setText(text.replace("&", "&&"));
        coverage.requestLayout();
    }
}
