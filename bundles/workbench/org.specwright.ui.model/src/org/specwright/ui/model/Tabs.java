package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages behind a row of tabs, beside the tables of an editor. */
public final class Tabs {
    private final CTabFolder folder;
    private final List<Control> pages = new ArrayList<>();

    public Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setTabHeight(26);
    }

    public <C extends Control> C add(String title, Function<Composite, C> page) {
        C control = page.apply(folder);
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setControl(control);
        pages.add(control);
        setTitle(control, title);
        folder.setSelection(0);
        return control;
    }

    /** Takes a page's tab away, or puts it back. */
    public void reveal(Control page, String title, boolean shown) {
        boolean present = hasTab(page);
        if (present && !shown) {
            tabOf(page).dispose();
            page.setVisible(false);
        } else if (shown) {
            if (!present) {
                int place = (int) pages.stream()
                        .limit(pages.indexOf(page))
                        .filter(this::hasTab)
                        .count();
                new CTabItem(folder, SWT.NONE, place).setControl(page);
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

    private boolean hasTab(Control page) {
        return Arrays.stream(folder.getItems()).anyMatch(tab -> tab.getControl() == page);
    }

    private CTabItem tabOf(Control page) {
        return Arrays.stream(folder.getItems())
                .filter(tab -> tab.getControl() == page)
                .findFirst()
                .orElseThrow();
    }
}
