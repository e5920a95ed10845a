package org.specwright.ui.explore.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.explore.Edits;
import org.specwright.io.Detections;
import org.specwright.io.ReferenceJoin;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.PreviewDialog;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;

/** Joins a table of reference values. Names that only look alike are proposed, and count once they are ticked. */
final class ReferencesDialog extends PreviewDialog<DataSet> {
    static final String TITLE = "Join Reference Values";

    private static final int TABLE_HEIGHT = 220;

    private final DataSet data;
    private final ReferenceJoin join;
    private final List<String> ofReading;
    private final Detections.Unmatched unmatched;
    private final Map<String, String> confirmed = new LinkedHashMap<>();

    private ReferencesDialog(Path table, ReferenceJoin join, List<String> ofReading, DataSet data) {
        super(
                TITLE,
                "Fills empty cells and adds columns from " + table.getFileName()
                        + ", by sample name. No value is overwritten.",
                "Join");
        this.data = data;
        this.join = join;
        this.ofReading = ofReading;
        unmatched = join.unmatchedIn(data);
    }

    static Optional<DataSet> ask(Path table, DataSet data) {
        List<String> notes = new CopyOnWriteArrayList<>();
        return Background.modal(TITLE, progress -> ReferenceJoin.read(table, notes::add, progress))
                .flatMap(join -> new ReferencesDialog(table, join, notes, data).ask());
    }

    @Override
    protected int width() {
        return 600;
    }

    @Override
    protected void createFields(Composite form) {
        if (unmatched.spectra().isEmpty() || unmatched.references().isEmpty()) {
            return;
        }
        new Remark(form, Tone.PLAIN)
                .set(
                        "These spectra have no equal name in the table. Tick the matches that are right, or select a spectrum and choose its name.");
        Table table = new Table(form, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String title : List.of("Spectrum", "Name in the table")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            column.setWidth(width() / 2 - 20);
        }
        GridDataFactory.fillDefaults().grab(true, false).hint(1, TABLE_HEIGHT).applyTo(table);
        Map<String, String> proposed = unmatched.proposed();
        unmatched.spectra().stream()
                .sorted(Comparator.comparing(name -> !proposed.containsKey(name)))
                .forEach(name ->
                        new TableItem(table, SWT.NONE).setText(new String[] {name, proposed.getOrDefault(name, "")}));
        ChoiceField<String> byHand = new ChoiceField<>(form, "Match with", name -> name, name -> {
            for (TableItem row : table.getSelection()) {
                row.setText(1, name);
                row.setChecked(true);
            }
            take(table);
        });
        byHand.setUnchosen(unmatched.references());
        table.addListener(SWT.Selection, event -> {
            byHand.setUnchosen(unmatched.references());
            take(table);
        });
        Forms.button(form, "Tick All Proposed", () -> {
                    Arrays.stream(table.getItems()).forEach(row -> row.setChecked(true));
                    take(table);
                })
                .setEnabled(!proposed.isEmpty());
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<DataSet>> work() {
        Map<String, String> matches = new LinkedHashMap<>(confirmed);
        return (notes, progress) -> {
            if (matches.isEmpty()
                    && unmatched.spectra().containsAll(data.spectra().names())) {
                throw new InputException("No name is matched yet.");
            }
            ofReading.forEach(notes::add);
            // The table above shows the names, which the notes would list again.
            DataSet joined = join.joinTo(data, matches, Notes.to(note -> {
                if (!note.is(ReferenceJoin.NAMES)) {
                    notes.add(note);
                }
            }));
            long unused = unmatched.references().stream()
                    .filter(name -> !matches.containsValue(name))
                    .count();
            return new Preview<>(
                    joined,
                    Edits.gain(data, joined) + " "
                            + Words.count(
                                    unmatched.spectra().size() - matches.size(),
                                    "name of a spectrum stays",
                                    "names of spectra stay")
                            + " unmatched, and " + unused + " of the table.");
        };
    }

    private void take(Table table) {
        confirmed.clear();
        for (TableItem row : table.getItems()) {
            row.setChecked(row.getChecked() && !row.getText(1).isEmpty());
            if (row.getChecked()) {
                confirmed.put(row.getText(0), row.getText(1));
            }
        }
        preview();
    }
}
