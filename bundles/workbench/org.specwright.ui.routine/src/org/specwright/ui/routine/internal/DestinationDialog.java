package org.specwright.ui.routine.internal;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Registry;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.routine.Destinations;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.PreviewDialog;

/** The settings of one destination of results. */
final class DestinationDialog extends PreviewDialog<Laboratory.Outlet> {
    private final Project project;
    private final Laboratory laboratory;
    private final Optional<Laboratory.Outlet> old;
    private Call call;

    DestinationDialog(Project project, Laboratory laboratory, Optional<Laboratory.Outlet> old) {
        super(
                "Destination",
                "It gets each later result once and in order. While it is away, results wait in the project, and measuring goes on.",
                "OK");
        this.project = project;
        this.laboratory = laboratory;
        this.old = old;
        call = old.map(Laboratory.Outlet::destination)
                .or(() -> Registry.all(Destinations.POINT).stream()
                        .map(first -> Call.of(first.id()))
                        .findFirst())
                .orElseThrow(() -> new InputException("No plug-in with a destination of results is installed."));
    }

    @Override
    protected int width() {
        return 620;
    }

    @Override
    protected void createFields(Composite form) {
        new Chooser(form, "Send to", Destinations.POINT, other -> {
                    call = other;
                    preview();
                })
                .set(call);
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Laboratory.Outlet>> work() {
        Call chosen = call;
        return (notes, progress) -> {
            Laboratory.Outlet outlet = old.map(earlier -> Destinations.changed(project, laboratory, earlier, chosen))
                    .orElseGet(() -> Destinations.setUp(project, laboratory, chosen));
            return new Preview<>(outlet, Destinations.title(outlet));
        };
    }
}
