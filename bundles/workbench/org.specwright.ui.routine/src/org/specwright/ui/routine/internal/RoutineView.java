package org.specwright.ui.routine.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.InputException;
import org.specwright.project.Project;
import org.specwright.routine.ResultLog;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;

/** Shows the desk of the open project. Another project gets a new one, which ends whatever was running. */
@NonNullByDefault({})
public final class RoutineView extends ViewPart {
    static final String ID = "org.specwright.ui.views.routine";

    private Composite frame;
    private Optional<OpenProject> shown = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(new FillLayout());
        OpenProject.onChange(frame, () -> {
            if (!OpenProject.find().equals(shown)) {
                build();
            }
        });
        build();
    }

    @Override
    public void setFocus() {
        frame.setFocus();
    }

    void certify(ReportOutlet outlet) {
        if (frame.getChildren()[0] instanceof RoutinePage page) {
            page.certify(outlet);
        }
    }

    private void build() {
        shown = OpenProject.find();
        for (Control old : frame.getChildren()) {
            // Losing the focus restyles the tabs, which fails on those that are half disposed.
            old.setVisible(false);
            old.dispose();
        }
        try {
            Project project = OpenProject.get().project();
            new RoutinePage(frame, project, new ResultLog(project.folder()));
        } catch (InputException e) {
            new Remark(Forms.scrollingColumn(frame), Tone.QUIET).set(Dialogs.message(e));
        }
        frame.layout(true, true);
    }
}
