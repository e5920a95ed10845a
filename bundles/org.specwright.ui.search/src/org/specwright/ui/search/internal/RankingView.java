package org.specwright.ui.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.core.text.Words;
import org.specwright.modelling.Plan;
import org.specwright.modelling.search.Entry;
import org.specwright.modelling.search.Grade;
import org.specwright.modelling.search.Ranking;
import org.specwright.modelling.search.Suspect;
import org.specwright.ui.Icons;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.AdviceList;

/** The ranked list, and under it the reason, the notes and the predictions of the selected entry. */
final class RankingView extends SashForm {
    private static final int[] CHARACTERS = {6, 11, 13, 9, 9, 9, 10, 60};
    private static final int GRADE = 1;
    private static final int NAMES_SHOWN = 12;

    private final Table table;
    private final Remark verdict;
    private final Remark steps;
    private final AdviceList notes;
    private final PlotView plot;
    private List<Entry> entries = List.of();

    /** The user's pick, which stays selected while the list changes around it. */
    private Optional<Plan> picked = Optional.empty();

    RankingView(Composite parent, Runnable onOpen) {
        super(parent, SWT.VERTICAL);
        table = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        List<String> titles =
                Stream.concat(Ranking.COLUMNS.stream(), Stream.of("Steps")).toList();
        for (int i = 0; i < titles.size(); i++) {
            TableColumn column = new TableColumn(table, i > GRADE && i < titles.size() - 1 ? SWT.RIGHT : SWT.LEFT);
            column.setText(titles.get(i));
            column.setWidth(Forms.widthOf(table, CHARACTERS[i]));
        }
        table.getColumn(titles.indexOf("Criterion"))
                .setToolTipText("Error and complexity together, against the model to beat. Lower is better.");
        table.getColumn(titles.indexOf("SEP")).setToolTipText("On the validation rows. Test rows take no part.");

        SashForm below = new SashForm(this, SWT.HORIZONTAL);
        Composite words = new Composite(below, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 8).applyTo(words);
        verdict = new Remark(words, Tone.PLAIN);
        steps = new Remark(words, Tone.QUIET);
        notes = new AdviceList(words);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(notes);
        plot = new PlotView(below);
        setWeights(11, 9);

        table.addListener(SWT.Selection, event -> {
            picked = selected().map(Entry::plan);
            showSelected();
        });
        table.addListener(SWT.DefaultSelection, event -> onOpen.run());
    }

    Optional<Entry> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(entries.get(table.getSelectionIndex()));
    }

    void clear(String message) {
        entries = List.of();
        picked = Optional.empty();
        table.removeAll();
        notes.show(List.of(), List.of());
        showSelected();
        plot.showMessage(message);
    }

    void show(Ranking ranking) {
        entries = ranking.entries();
        table.setItemCount(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            TableItem item = table.getItem(i);
            item.setText(Stream.concat(
                            ranking.cells(i).stream(),
                            Stream.of("  " + entries.get(i).steps()))
                    .toArray(String[]::new));
            item.setImage(
                    GRADE,
                    Icons.image(RankingView.class, Words.of(entries.get(i).grade())));
        }
        table.getColumn(CHARACTERS.length - 1).pack();
        List<Plan> plans = entries.stream().map(Entry::plan).toList();
        table.select(Math.max(0, picked.map(plans::indexOf).orElse(0)));
        List<String> sentences = new ArrayList<>(ranking.notes());
        List<String> kept = ranking.suspects().stream()
                .filter(each -> !each.leftOut())
                .map(Suspect::sample)
                .toList();
        if (!kept.isEmpty()) {
            sentences.add("Unusual, but kept: " + Words.list(kept, NAMES_SHOWN) + ". The report says why.");
        }
        notes.show(sentences, List.of());
        showSelected();
    }

    private void showSelected() {
        Optional<Entry> entry = selected();
        verdict.set(
                entry.map(Entry::reason).orElse(""),
                switch (entry.map(Entry::grade).orElse(Grade.GREEN)) {
                    case GREEN -> Tone.GOOD;
                    case YELLOW -> Tone.WARNING;
                    case RED -> Tone.ERROR;
                });
        steps.set(entry.map(each -> each.plan().recipe().summary()).orElse(""));
        entry.map(Entry::agreement).ifPresent(plot::setPlot);
    }
}
