package org.specwright.ui.explore.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** The tabs of plots. A page is built when it first comes to the front, and drawn only while it is there. */
final class PageTabs {
    private static final int TAB_HEIGHT = 26;

    private final CTabFolder folder;
    private final List<Function<Composite, Page>> makers = new ArrayList<>();
    private Optional<Findings> findings = Optional.empty();

    PageTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setTabHeight(TAB_HEIGHT);
        folder.addListener(SWT.Selection, event -> findings.ifPresent(this::show));
    }

    void add(String title, Function<Composite, Page> maker) {
        // The tabs have no padding of their own.
        new CTabItem(folder, SWT.NONE).setText(" " + title + " ");
        makers.add(maker);
        folder.setSelection(0);
    }

    void show(Findings now) {
        findings = Optional.of(now);
        CTabItem front = folder.getSelection();
        if (front.getControl() == null) {
            front.setControl(makers.get(folder.getSelectionIndex()).apply(folder));
        }
        ((Page) front.getControl()).show(now);
    }
}
