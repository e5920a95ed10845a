package org.specwright.ui.model;

import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages behind a row of tabs, beside the tables of an editor. */
public final class Tabs {
    private final CTabFolder folder;

    public Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setTabHeight(26);
    }

    public <C extends Control> C add(String title, Function<Composite, C> page) {
        C control = page.apply(folder);
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setControl(control);
        setTitle(control, title);
        folder.setSelection(0);
        return control;
    }

    /** Takes a page's tab away, or puts it back at the end. */
    public void reveal(Control page, String title, boolean shown) {
        boolean present = Arrays.stream(folder.getItems()).anyMatch(tab -> tab.getControl() == page);
        if (present && !shown) {
            tabOf(page).dispose();
            page.setVisible(false);
        } else if (shown) {
            if (!present) {
                new CTabItem(folder, SWT.NONE).setControl(page);
            }
            setTitle(page, title);
        }
    }

    /** Brings a page to the front. */
    public void select(Control page) {
        folder.setSelection(tabOf(page));
    }

    public void setTitle(Control page, String title) {
        tabOf(page).setText(" " + title + " ");
    }

    private CTabItem tabOf(Control page) {
        return Arrays.stream(folder.getItems())
                .filter(tab -> tab.getControl() == page)
                .findFirst()
                .orElseThrow();
    }
}
