package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Numbers;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;

/** The few figures that matter most, large, and under them a line that says whether they are current. */
public final class Headline extends Composite {
    /** One figure. */
    public record Tile(String caption, String value, String help) {
        public static Tile of(String caption, double value, String help) {
            return new Tile(caption, Numbers.figure(value), help);
        }
    }

    private static final int MOST_TILES = 11;

    private final List<Label> captions = new ArrayList<>();
    private final List<Label> values = new ArrayList<>();
    private final Label activity;
    private final Remark problem;
    private final Remark verdict;
    private boolean calculating;
    private boolean awaiting;
    private String failure = "";
    private String refusal = "";

    public Headline(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 6)
                .spacing(8, 4)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        Composite tiles = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(tiles);
        RowLayout row = new RowLayout();
        row.marginLeft = 0;
        row.marginTop = 0;
        row.marginBottom = 0;
        row.spacing = 0;
        tiles.setLayout(row);
        for (int i = 0; i < MOST_TILES; i++) {
            Composite tile = new Composite(tiles, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .spacing(0, 0)
                    .extendedMargins(0, 16, 0, 0)
                    .applyTo(tile);
            tile.setLayoutData(new RowData());
            captions.add(new Label(tile, SWT.NONE));
            Tone.QUIET.apply(captions.get(i));
            values.add(new Label(tile, SWT.NONE));
            values.get(i).setFont(Theme.heading(4));
        }
        activity = new Label(this, SWT.NONE);
        activity.setText("Calculating…");
        Tone.QUIET.apply(activity);
        problem = new Remark(this, Tone.ERROR);
        verdict = new Remark(this, Tone.PLAIN);
        show(List.of());
    }

    /** Greys the figures until newer ones are shown. */
    public void showCalculating() {
        calculating = true;
        showState();
    }

    /** Greys the figures while a choice has been made that they will only later follow. */
    public void setAwaiting(boolean choice) {
        awaiting = choice;
        showState();
    }

    public void show(List<Tile> tiles) {
        for (int i = 0; i < MOST_TILES; i++) {
            Tile tile = i < tiles.size() ? tiles.get(i) : new Tile("", "", "");
            Forms.relabel(captions.get(i), tile.caption());
            Forms.relabel(values.get(i), tile.value());
            captions.get(i).setToolTipText(Forms.literal(tile.help()));
            values.get(i).setToolTipText(Forms.literal(tile.help()));
            if (values.get(i).getParent().getLayoutData() instanceof RowData cell) {
                cell.exclude = i >= Math.max(1, tiles.size());
                values.get(i).getParent().setVisible(!cell.exclude);
            }
        }
        calculating = false;
        failure = "";
        showState();
    }

    /** A sentence under the figures that sums them up. */
    public void setVerdict(String sentence) {
        verdict.set(sentence);
    }

    /** Says what to choose before there can be figures. */
    public void showInvitation(String sentence) {
        show(List.of());
        verdict.set(sentence);
    }

    /** Puts dashes in place of the figures. */
    public void showFailure(String message) {
        IntStream.range(0, MOST_TILES)
                .filter(i -> !captions.get(i).getText().isEmpty())
                .forEach(i -> values.get(i).setText("–"));
        verdict.set("");
        calculating = false;
        failure = message;
        showState();
    }

    /** Greys the figures for as long as a field of the form holds text that was refused. */
    public void follow(Composite form) {
        form.addListener(Forms.CHANGED, event -> {
            String now = Forms.refusal(form).orElse("");
            if (!now.equals(refusal)) {
                refusal = now;
                showState();
            }
        });
    }

    /** The figure under a caption, if it is shown and stands for the choices as they are now. */
    public Optional<String> current(String caption) {
        return IntStream.range(0, MOST_TILES)
                .filter(i -> isCurrent() && captions.get(i).getText().equals(caption))
                .mapToObj(i -> values.get(i).getText())
                .findFirst();
    }

    private boolean isCurrent() {
        return !calculating && !awaiting && failure.isEmpty() && refusal.isEmpty();
    }

    private void showState() {
        // Each change of colour has GTK parse a style sheet.
        values.stream()
                .filter(value -> value.getParent().getVisible())
                .forEach((isCurrent() ? Tone.PLAIN : Tone.FADED)::apply);
        activity.setVisible(calculating || awaiting);
        if (failure.isEmpty() && !refusal.isEmpty()) {
            problem.set("These results leave out an entry that was refused. " + refusal, Tone.WARNING);
        } else {
            problem.set(failure, Tone.ERROR);
        }
    }
}
