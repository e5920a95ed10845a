package org.specwright.ui.routine.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.model.result.Verdict;
import org.specwright.routine.Response;
import org.specwright.routine.UserProgram;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.instrument.Controls;

/** What counts as a violation, and what follows one. */
final class ResponseChoice {
    private final Remembered remembered;

    ResponseChoice(Composite parent, Remembered remembered) {
        this.remembered = remembered;
        Controls.heading(parent, "On a violation");
        ChoiceField<Boolean> strict = new ChoiceField<>(
                parent,
                "Violation",
                doubtful -> doubtful ? "Doubtful or failed" : "Failed result",
                doubtful -> remembered.put("strict", doubtful));
        strict.set(List.of(false, true), remembered.is("strict"));
        strict.setHelp(
                "Failed: past an action limit, not identified, or not the expected product.\nDoubtful: past a warning limit, an outlier, or measured with a warning.");
        box(parent, "Stop the series", "stop");
        box(parent, "Raise an alert to acknowledge", "alert");
        TextField<String> program = remembered.field(parent, "Run program", "program", "", ResponseChoice::program);
        program.setHint("None");
        program.setHelp(
                "The path of a program. It gets the measurement's number, the verdict, the sample and the result as arguments.");
    }

    Response get() {
        return new Response(
                remembered.is("strict") ? Verdict.DOUBTFUL : Verdict.FAILED,
                remembered.is("stop"),
                remembered.is("alert"),
                program(remembered.get("program", "")));
    }

    private void box(Composite parent, String text, String key) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        box.setSelection(remembered.is(key));
        box.addListener(SWT.Selection, event -> remembered.put(key, box.getSelection()));
    }

    private static Optional<UserProgram> program(String path) {
        return path.isBlank() ? Optional.empty() : Optional.of(UserProgram.of(SourceChoice.path(path)));
    }
}
