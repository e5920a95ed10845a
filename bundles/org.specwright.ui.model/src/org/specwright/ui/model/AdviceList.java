package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Words;
import org.specwright.modelling.Advice;
import org.specwright.ui.Icons;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;

/** Advice and notes in plain sentences, each behind a sign of how grave it is. */
public final class AdviceList extends Composite {
    private static final int MARGIN = 8;
    private static final int GAP = 6;
    private static final int SLACK = 4;

    private final ScrolledComposite scroller;
    private final Composite column;
    private final List<Row> rows = new ArrayList<>();

    public AdviceList(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        scroller = new ScrolledComposite(this, SWT.V_SCROLL);
        column = new Composite(scroller, SWT.NONE);
        scroller.setContent(column);
        scroller.addListener(SWT.Resize, event -> arrange());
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
        while (rows.size() > all.size()) {
            rows.remove(rows.size() - 1).dispose();
        }
        while (rows.size() < all.size()) {
            rows.add(new Row(column));
        }
        for (int i = 0; i < all.size(); i++) {
            rows.get(i).show(all.get(i));
        }
        arrange();
    }

    /** By hand, since a layout would wrap every sentence several times, which took longer than drawing all plots. */
    private void arrange() {
        int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
        if (width > 0) {
            int bottom = MARGIN;
            for (Row row : rows) {
                bottom += row.place(bottom, width) + GAP;
            }
            column.setSize(width, bottom);
        }
    }

    private static final class Row {
        private final Label sign;
        private final Label text;
        private Optional<Advice> shown = Optional.empty();
        private Rectangle bounds = new Rectangle(0, 0, 0, 0);
        private boolean measured;

        Row(Composite column) {
            sign = new Label(column, SWT.NONE);
            text = new Label(column, SWT.WRAP);
            Tone.PLAIN.apply(text);
        }

        void show(Advice advice) {
            if (!shown.map(Advice::level).equals(Optional.of(advice.level()))) {
                sign.setImage(Icons.image(AdviceList.class, Words.of(advice.level())));
                sign.pack();
            }
            if (!shown.equals(Optional.of(advice))) {
                text.setText(Forms.literal(advice.text()));
                measured = false;
            }
            shown = Optional.of(advice);
        }

        /** Returns the height. */
        int place(int top, int width) {
            int left = MARGIN + sign.getSize().x + GAP;
            int room = Math.max(1, width - left - MARGIN);
            int height = measured && room == bounds.width ? bounds.height : heightWithin(room);
            measured = true;
            Rectangle wanted = new Rectangle(left, top, room, height);
            if (!wanted.equals(bounds)) {
                bounds = wanted;
                sign.setLocation(MARGIN, top);
                text.setBounds(wanted);
            }
            return Math.max(height, sign.getSize().y);
        }

        /** A label takes several milliseconds to measure itself. Systems break lines a little differently, hence the slack. */
        private int heightWithin(int room) {
            TextLayout layout = new TextLayout(text.getDisplay());
            layout.setFont(text.getFont());
            layout.setText(shown.map(Advice::text).orElse(""));
            layout.setWidth(Math.max(1, room - SLACK));
            int height = layout.getBounds().height;
            layout.dispose();
            return height;
        }

        void dispose() {
            sign.dispose();
            text.dispose();
        }
    }
}
