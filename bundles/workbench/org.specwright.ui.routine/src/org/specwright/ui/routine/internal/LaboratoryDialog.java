package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.pdf.Logo;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.routine.Destinations;
import org.specwright.routine.Outbox;
import org.specwright.routine.ResultLog;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;

/** The laboratory's letterhead, its fields for samples, and the destinations of its results. */
final class LaboratoryDialog extends Dialog {
    static final String TITLE = "Laboratory Settings";

    private final Project project = OpenProject.get().project();
    private final Laboratory before = Laboratory.of(project.folder());
    private Laboratory edited = before;

    private LaboratoryDialog() {
        super(Dialogs.shell());
    }

    static void ask() {
        LaboratoryDialog dialog = new LaboratoryDialog();
        if (dialog.open() == OK && !dialog.edited.equals(dialog.before)) {
            OpenProject.get().change(project -> project.saveLaboratory(dialog.edited));
        }
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Forms.column(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Forms.widthOf(form, 72), SWT.DEFAULT)
                .applyTo(form);
        Controls.heading(form, "On certificates");
        TextField.plain(form, "Name", typed -> edited = edited.withLetterhead(typed, edited.address(), edited.logo()))
                .set(edited.name());
        TextField<String> address = TextField.plain(
                form,
                "Address",
                typed -> edited =
                        edited.withLetterhead(edited.name(), typed.replaceAll("\\s*;\\s*", "\n"), edited.logo()));
        address.set(edited.address().replace("\n", "; "));
        address.setHint("Street; Town; Telephone");
        addLogo(form);
        Controls.heading(form, "For each sample");
        TextField<String> fields = TextField.plain(form, "Fields", typed -> edited = edited.withFields(typed));
        fields.set(String.join(", ", edited.fields()));
        fields.setHint("Lot, Supplier");
        fields.setHelp("What an operator enters beside the sample's name, with commas between them.");
        TextField<String> checks =
                TextField.plain(form, "Check samples", typed -> edited = edited.withCheckSamples(typed));
        checks.set(String.join(", ", edited.checkSamples()));
        checks.setHelp(
                "The names of samples that you measure again and again to check the analyser. Each has its own trend, and none is offered to the plant as a live value.");
        Controls.heading(form, "Destinations of results");
        addDestinations(form);
        area.addListener(
                Forms.CHANGED,
                event -> getShell()
                        .setSize(
                                getShell().getSize().x,
                                Math.max(
                                        getShell().getSize().y,
                                        getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y)));
        return area;
    }

    @Override
    protected void okPressed() {
        if (Dialogs.attempt(TITLE, () -> Forms.requireAccepted(getShell()))) {
            super.okPressed();
        }
    }

    private void addLogo(Composite form) {
        Composite row = Controls.row(form, 3, false);
        List<Remark> state = new ArrayList<>();
        Consumer<String> take = logo -> {
            edited = edited.withLetterhead(edited.name(), edited.address(), logo);
            state.forEach(
                    remark -> remark.set(logo.isEmpty() ? "There is no logo." : "The logo is kept in the project."));
        };
        Controls.button(
                row,
                "Choose Logo…",
                "A PNG or JPEG file",
                () -> FileChoosers.open("Logo", FileChoosers.Filter.of("Pictures", "png", "jpg", "jpeg"))
                        .map(Logo::read)
                        .ifPresent(take));
        Controls.button(row, "No Logo", "Leave the logo off the certificates", () -> take.accept(""));
        state.add(new Remark(row, Tone.QUIET));
        take.accept(edited.logo());
    }

    private void addDestinations(Composite form) {
        org.eclipse.swt.widgets.List list =
                new org.eclipse.swt.widgets.List(form, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 80).applyTo(list);
        ResultLog log = new ResultLog(project.folder());
        Consumer<Consumer<List<Laboratory.Outlet>>> change = edit -> {
            List<Laboratory.Outlet> outlets = new ArrayList<>(edited.outlets());
            edit.accept(outlets);
            edited = edited.withOutlets(outlets);
            list.setItems(outlets.stream()
                    .map(each -> Destinations.title(each) + ", " + new Outbox(log, each).waiting() + " waiting")
                    .toArray(String[]::new));
            list.select(0);
        };
        IntSupplier selected = () -> {
            if (list.getSelectionIndex() < 0) {
                throw new InputException("Select a destination first.");
            }
            return list.getSelectionIndex();
        };
        Composite row = Controls.row(form, 3, false);
        Controls.button(row, "Add…", "Send every later result to another system", () -> {
            Forms.commit(form);
            new DestinationDialog(project, edited, Optional.empty())
                    .ask()
                    .ifPresent(added -> change.accept(outlets -> outlets.add(added)));
        });
        Controls.button(row, "Change…", "Change its settings, or confirm it after the project was moved", () -> {
            int place = selected.getAsInt();
            new DestinationDialog(project, edited, Optional.of(edited.outlets().get(place)))
                    .ask()
                    .ifPresent(changed -> change.accept(outlets -> outlets.set(place, changed)));
        });
        Controls.button(
                row,
                "Remove",
                "Send no more there, nor what is waiting",
                () -> change.accept(outlets -> outlets.remove(selected.getAsInt())));
        change.accept(outlets -> {});
    }
}
