package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.Note;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Words;
import org.specwright.ui.Icons;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;

/** Advice and notes in plain sentences, each behind a sign of how grave it is. They can be selected and copied. */
public final class AdviceList extends Composite {
    private static final int MARGIN = 8;
    private static final int GAP = 6;
    private static final int SIGN = 16;

    private final StyledText text;
    private List<Note> shown = List.of();

    public AdviceList(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(this);
        text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        Forms.fillWithRoomForScrollBars(text);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.setIndent(SIGN + GAP);
        text.setWrapIndent(SIGN + GAP);
        Tone.PLAIN.apply(text);
        text.setBackground(Theme.surface());
        Theme.onChange(text, () -> text.setBackground(Theme.surface()));
        text.addListener(SWT.Paint, event -> paintSigns(event.gc));
    }

    /** Notes come first: they say what the figures rest on. */
    public void show(List<String> notes, List<Note> advice) {
        show(List.of(), notes, advice);
    }

    /** @param cautions what makes the figures misleading, and so goes before all else */
    public void show(List<Note> cautions, List<String> notes, List<Note> advice) {
        List<Note> all = new ArrayList<>(cautions);
        notes.forEach(note -> all.add(Note.of(note)));
        all.addAll(advice);
        if (!all.equals(shown)) {
            shown = all;
            text.setText(all.stream()
                    .map(each -> Wording.text(each).replaceAll("\\R", " "))
                    .collect(Collectors.joining("\n")));
            for (int line = 0; line < all.size(); line++) {
                text.setLineVerticalIndent(line, GAP);
            }
        }
    }

    private void paintSigns(GC gc) {
        int last = Math.min(shown.size() - 1, text.getLineIndex(text.getClientArea().height));
        for (int line = text.getLineIndex(0); line <= last; line++) {
            gc.drawImage(
                    Icons.image(AdviceList.class, Words.of(shown.get(line).severity())),
                    MARGIN,
                    text.getLinePixel(line) + GAP);
        }
    }
}
