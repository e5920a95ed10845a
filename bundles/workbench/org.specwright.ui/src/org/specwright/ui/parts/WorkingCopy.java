package org.specwright.ui.parts;

import org.eclipse.swt.widgets.Widget;

/** An immutable value that is being edited, shared by every editor that shows it. Each edit can be undone. Specwright implements it. */
public interface WorkingCopy<T> {
    T get();

    /**
     * Replaces the value; an equal one is no edit.
     *
     * @param label follows "Undo" in the menu, such as "Mark as outlier"
     */
    void edit(String label, T value);

    /** Runs after every edit, undo and redo that changes this value, until {@code owner} is disposed. */
    void onChange(Widget owner, Runnable listener);
}
