package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.routine.Line;
import org.specwright.routine.ResultLog;
import org.specwright.routine.SentBack;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.parts.Background;

/** Makes a data set of routine samples, alone or behind the rows of another. */
final class SendDialog extends Dialog {
    private static final String TITLE = "Send to Data Set";

    private final long all;
    private final long referenced;
    private String name = "Routine samples";
    private Optional<Item> base = Optional.empty();
    private boolean onlyReferenced;

    private SendDialog(long all, long referenced) {
        super(Dialogs.shell());
        this.all = all;
        this.referenced = referenced;
        onlyReferenced = referenced > 0;
    }

    static void ask(ResultLog log, Supplier<Stream<Line>> chosen) {
        Background.modal(
                        TITLE,
                        progress -> chosen.get()
                                .collect(Collectors.toMap(
                                        Line::measurement,
                                        line -> !Double.isNaN(line.reference()),
                                        Boolean::logicalOr)))
                .ifPresent(hasReference -> {
                    if (hasReference.isEmpty()) {
                        throw new InputException(
                                "There are no results to send. Measure samples first, or widen the filter.");
                    }
                    SendDialog dialog =
                            new SendDialog(hasReference.size(), Collections.frequency(hasReference.values(), true));
                    if (dialog.open() == OK) {
                        dialog.send(
                                log,
                                hasReference.entrySet().stream()
                                        .filter(entry -> entry.getValue() || !dialog.onlyReferenced)
                                        .map(Map.Entry::getKey)
                                        .toList());
                    }
                });
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Forms.column(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Forms.widthOf(form, 60), SWT.DEFAULT)
                .applyTo(form);
        new ChoiceField<Boolean>(
                        form,
                        "Samples",
                        only -> only
                                ? "Those with a reference value (" + referenced + ")"
                                : "Every chosen sample (" + all + ")",
                        only -> onlyReferenced = only)
                .set(List.of(true, false), onlyReferenced);
        List<Optional<Item>> bases = new ArrayList<>(List.of(base));
        OpenProject.get().project().items(Kind.DATA_SET).forEach(item -> bases.add(Optional.of(item)));
        new ChoiceField<Optional<Item>>(
                        form,
                        "Together with",
                        item -> item.map(Item::name).orElse("No other data set"),
                        item -> base = item)
                .set(bases, base);
        TextField.plain(form, "New data set", typed -> name = typed).set(name);
        return area;
    }

    @Override
    protected void okPressed() {
        Forms.commit(getShell());
        if (Dialogs.attempt(TITLE, () -> Names.tidy(name))) {
            super.okPressed();
        }
    }

    private void send(ResultLog log, List<Long> measurements) {
        OpenProject project = OpenProject.get();
        Optional<Map.Entry<String, DataSet>> rows =
                base.map(item -> Map.entry(item.name(), project.data(item).get()));
        List<String> notes = new ArrayList<>();
        Background.modal(TITLE, progress -> SentBack.of(log, measurements, rows, notes::add))
                .ifPresent(data -> {
                    Editors.open(project.addData(name, data, SentBack.origin(base.map(Item::name))));
                    if (!notes.isEmpty()) {
                        Dialogs.inform(TITLE, String.join("\n", notes));
                    }
                });
    }
}
