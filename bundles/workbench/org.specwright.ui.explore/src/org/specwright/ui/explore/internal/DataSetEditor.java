package org.specwright.ui.explore.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.data.DataSet;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.ItemEditor;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.parts.WorkingCopy;

/** Settings on the left; on the right, tabs of plots over the table of samples. */
public final class DataSetEditor extends ItemEditor {
    private static final int SIDE_WIDTH = 290;

    private static final int FILLED_AT_ONCE = 5000;

    private Optional<DataActions> actions = Optional.empty();
    private Runnable commit = () -> {};
    private Runnable focus = super::setFocus;

    @Override
    protected void createContent(Composite parent) {
        WorkingCopy<DataSet> data = project().data(item());
        WorkingCopy<ExploreSettings> settings = project().exploration(item());
        DataActions acting = new DataActions(project(), item(), () -> commit.run());
        actions = Optional.of(acting);
        SampleLinks links = new SampleLinks(parent, project().selection(item()));
        links.setMarking(acting::mark);

        Composite content = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(content);
        SidePanel side = new SidePanel(content, settings, links, acting);
        GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 1).applyTo(side);
        GridDataFactory.fillDefaults().applyTo(new Label(content, SWT.SEPARATOR | SWT.VERTICAL));
        SashForm sash = new SashForm(content, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
        PageTabs pages = new PageTabs(sash);
        pages.add("Spectra", tabs -> new SpectraPage(tabs, links, settings));
        if (!data.get().spectra().axis().names().isEmpty()) {
            pages.add("Variables", tabs -> new VariablesPage(tabs, links));
        }
        pages.add("Components", tabs -> new ComponentsPage(tabs, links));
        pages.add("Outliers", tabs -> new OutliersPage(tabs, links));
        pages.add("Reference values", tabs -> new ReferencePage(tabs, links));
        pages.add("Scatter", tabs -> new ScatterPage(tabs, links));
        SampleTable table = new SampleTable(sash, data, links, acting);
        sash.setWeights(68, 32);

        commit = () -> {
            table.commit();
            Forms.commit(side);
        };
        focus = table::setFocus;
        LiveFindings findings = new LiveFindings(content, data, settings, now -> {
            links.setData(now.data());
            links.suggestColours(now.tellingColumn());
            side.show(now);
            table.show(now);
            pages.show(now);
        });
        if (data.get().count() > FILLED_AT_ONCE) {
            // The window answers in between.
            content.getDisplay().asyncExec(() -> {
                if (!content.isDisposed()) {
                    findings.update();
                }
            });
        } else {
            findings.update();
        }
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    /** Absent if the data set could not be read. */
    Optional<DataActions> actions() {
        return actions;
    }
}
