package org.specwright.ui.search.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Recipe;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.Suspect;
import org.specwright.ui.Icons;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.parts.SampleSelection;

/** The ranked list, and under it the reason, the notes and the predictions of the selected entry. */
final class RankingView extends Composite {
    private static final int NAMES_SHOWN = 12;

    private final StackLayout pages = new StackLayout();
    private final PlotView empty;
    private final SashForm content;
    private final SheetView table;
    private final Remark verdict;
    private final Remark recipe;
    private final AdviceList notes;
    private final PlotCell plot;
    private final SampleLinks links;

    private List<RankedModel> entries = List.of();
    private int place;

    /** The user's pick, which stays selected while the list changes around it. */
    private Optional<Recipe> picked = Optional.empty();

    RankingView(Composite parent, SampleSelection selection, Runnable onOpen) {
        super(parent, SWT.NONE);

        setLayout(pages);
        links = new SampleLinks(this, selection);
        empty = new PlotView(this);
        content = new SashForm(this, SWT.VERTICAL);
        table = new SheetView(content);
        table.setIcons(RankingSheet.GRADE, Icons::image);
        SashForm below = new SashForm(content, SWT.HORIZONTAL);
        Composite words = new Composite(below, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 8).applyTo(words);
        verdict = new Remark(words, Tone.PLAIN);
        recipe = new Remark(words, Tone.QUIET);
        notes = new AdviceList(words);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(notes);
        plot = new PlotGrid(below, 1, links).add();
        content.setWeights(58, 42);
        below.setWeights(58, 42);

        table.addSelectionListener(places -> Arrays.stream(places).findFirst().ifPresent(this::pick));
        table.addOpenListener(onOpen);
    }

    /** The parent for buttons that act on the list, and come and go with it. */
    Composite tools() {
        return table.tools();
    }

    /** The entry whose reason and plot are shown. */
    Optional<RankedModel> selected() {
        return entries.stream().skip(place).findFirst();
    }

    void showMessage(String message) {
        entries = List.of();
        picked = Optional.empty();
        empty.showMessage(message);
        turnTo(empty);
    }

    /**
     * @param data what was searched
     * @param warnings those of the first model, once it is complete
     */
    void show(ModelRanking ranking, DataSet data, List<Note> warnings) {
        entries = ranking.entries();
        table.show(RankingSheet.of(ranking, data.spectra().axis().unit()));
        List<Recipe> recipes =
                entries.stream().map(entry -> entry.plan().recipe()).toList();
        place = Math.max(0, picked.map(recipes::indexOf).orElse(0));
        table.setSelectedRows(new int[] {place});
        links.setData(data);
        notes.show(warnings.stream().map(note -> note.in("First model")).toList(), sentences(ranking, data), List.of());
        showSelected();
        turnTo(content);
    }

    private static List<String> sentences(ModelRanking ranking, DataSet data) {
        List<String> sentences = new ArrayList<>();
        ReferenceValues.rowsWithValue(
                data,
                ranking.best().plan().recipe().property(),
                Vectors.indices(data.spectra().count()),
                sentences::add);
        sentences.addAll(Wording.texts(ranking.notes()));
        List<String> kept = ranking.suspects().stream()
                .filter(each -> !each.leftOut())
                .map(Suspect::sample)
                .toList();
        if (!kept.isEmpty()) {
            sentences.add("Unusual, but kept: " + Words.list(kept, NAMES_SHOWN) + ". The report says why.");
        }
        sentences.add(
                "The list is ordered by grade, then as the column Placed says, and then by the criterion. "
                        + "That joins error and complexity: it is 0 for the model to beat, and lower is better. Test rows take no part.");
        return sentences;
    }

    private void pick(int chosen) {
        place = chosen;
        picked = selected().map(entry -> entry.plan().recipe());
        showSelected();
    }

    private void showSelected() {
        RankedModel entry = entries.get(place);
        verdict.set(
                entry.reason(),
                switch (entry.grade()) {
                    case GREEN -> Tone.GOOD;
                    case YELLOW -> Tone.WARNING;
                    case RED -> Tone.ERROR;
                });
        recipe.set(
                entry.members().isEmpty()
                        ? entry.plan().inWords()
                        : "It combines the predictions of the best recipes. Open it to see them.");
        plot.show(entry.agreement());
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        layout();
    }
}
