package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Words;
import org.specwright.modelling.Advice;
import org.specwright.ui.Icons;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;

/** Advice and notes in plain sentences, each behind a sign of how grave it is. */
public final class AdviceList extends Composite {
    private final Composite column;
    private List<Advice> shown = List.of();

    public AdviceList(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        column = Forms.scrollingColumn(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(6, 6)
                .applyTo(column);
    }

    /** Notes come first: they say what the figures rest on. */
    public void show(List<String> notes, List<Advice> advice) {
        show(List.of(), notes, advice);
    }

    /** @param cautions what makes the figures misleading, and so goes before all else */
    public void show(List<Advice> cautions, List<String> notes, List<Advice> advice) {
        List<Advice> all = new ArrayList<>(cautions);
        notes.forEach(note -> all.add(new Advice(Advice.Level.HINT, note)));
        all.addAll(advice);
        if (!all.equals(shown)) {
            shown = all;
            Arrays.stream(column.getChildren()).forEach(Control::dispose);
            all.forEach(this::add);
            // The list scrolls, so nothing around it need move.
            column.layout(true, true);
            column.getParent().notifyListeners(Forms.CHANGED, new Event());
        }
    }

    private void add(Advice advice) {
        Label sign = new Label(column, SWT.NONE);
        sign.setImage(Icons.image(AdviceList.class, Words.of(advice.level())));
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.BEGINNING).applyTo(sign);
        Label text = new Label(column, SWT.WRAP);
        text.setText(Forms.literal(advice.text()));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        Tone.PLAIN.apply(text);
    }
}
