package org.specwright.ui.parts;

import java.util.BitSet;
import org.eclipse.swt.widgets.Widget;
import org.specwright.ui.Listeners;

/** The selected rows of one data set, shared by all its plots and tables. */
public final class SampleSelection {
    private final Listeners listeners = new Listeners();
    private BitSet rows = new BitSet();

    private final Runnable afterChange;

    /** One of your own, for samples that are no data set of the project. {@code afterChange} runs after its listeners. */
    public SampleSelection(Runnable afterChange) {
        this.afterChange = afterChange;
    }

    /** A copy. */
    public BitSet rows() {
        return (BitSet) rows.clone();
    }

    /** Tells the listeners only if the rows differ, so a listener may set what it was just told. */
    public void set(BitSet selected) {
        if (!rows.equals(selected)) {
            rows = (BitSet) selected.clone();
            listeners.fire();
            afterChange.run();
        }
    }

    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }
}
