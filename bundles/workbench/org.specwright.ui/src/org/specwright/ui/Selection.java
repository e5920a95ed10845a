package org.specwright.ui;

import java.util.BitSet;
import org.eclipse.swt.widgets.Widget;

/** The selected rows of one data set, shared by all its plots and tables. */
public final class Selection {
    private final Listeners listeners = new Listeners();
    private BitSet rows = new BitSet();

    Selection() {}

    /** A copy. */
    public BitSet rows() {
        return (BitSet) rows.clone();
    }

    /** Tells the listeners only if the rows differ, so a listener may set what it was just told. */
    public void set(BitSet selected) {
        if (!rows.equals(selected)) {
            rows = (BitSet) selected.clone();
            listeners.fire();
        }
    }

    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }
}
