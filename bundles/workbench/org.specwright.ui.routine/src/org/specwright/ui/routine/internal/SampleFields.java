package org.specwright.ui.routine.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.text.Words;
import org.specwright.project.Laboratory;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.TextField;

/** A form row for each field that the laboratory has defined. Its value stays from one sample to the next. */
final class SampleFields {
    private final Path project;
    private final Composite rows;
    private final Map<String, String> values = new LinkedHashMap<>();

    SampleFields(Composite parent, Path project) {
        this.project = project;
        rows = Forms.column(parent);
        OpenProject.onChange(rows, this::list);
        list();
    }

    Map<String, String> values() {
        Forms.commit(rows);
        return values;
    }

    void setEnabled(boolean enabled) {
        rows.setEnabled(enabled);
    }

    private void list() {
        List<String> names = Laboratory.of(project).fields();
        if (rows.isDisposed()) {
            return;
        }
        if (!names.equals(List.copyOf(values.keySet()))) {
            values.clear();
            Arrays.stream(rows.getChildren()).forEach(Control::dispose);
            for (String name : names) {
                values.put(name, "");
                TextField.plain(rows, Words.capitalised(name), typed -> values.put(name, typed));
            }
            Forms.changed(rows);
        }
        Forms.reveal(rows, !names.isEmpty());
    }
}
