package org.specwright.ui.instrument;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.Notes;
import org.specwright.core.recipe.Call;
import org.specwright.instrument.Instrument;
import org.specwright.project.Project;
import org.specwright.ui.Editors;
import org.specwright.ui.Listeners;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Perspectives;
import org.specwright.ui.parts.Background;

/**
 * The one instrument of the window, and its chosen channel. Its records are in the open project, so it is disconnected
 * when that changes. Call this on the UI thread, and the instrument's scans off it.
 */
public final class Connected {
    private record Link(Instrument instrument, Project project) {}

    private static final Listeners LISTENERS = new Listeners();
    private static Optional<Link> link = Optional.empty();
    private static CompletableFuture<Void> closing = CompletableFuture.allOf();
    private static int channel = 1;
    private static boolean following;

    private Connected() {}

    public static Optional<Instrument> current() {
        return link.filter(Connected::isOfOpenProject).map(Link::instrument);
    }

    public static int channel() {
        return channel;
    }

    public static void setChannel(int chosen) {
        channel = chosen;
        changed();
    }

    /** Runs after connecting and disconnecting, and when the channel or the records have changed. */
    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    /** Tells the listeners that records were added. */
    public static void changed() {
        LISTENERS.fire();
    }

    public static void showPerspective() {
        Editors.showPerspective(Perspectives.INSTRUMENT);
    }

    /** Returns false if the user cancelled or was shown an error. A project must be open. */
    public static boolean connect(Call driver, Notes notes) {
        disconnect();
        followProject();
        Project project = OpenProject.get().project();
        CompletableFuture<Void> portFree = closing;
        link = Background.modal("Connecting", progress -> {
            portFree.join();
            return new Link(Instrument.connect(driver, project.folder(), notes, progress), project);
        });
        channel = Math.min(
                channel,
                current()
                        .map(instrument -> instrument.capabilities().channels())
                        .orElse(channel));
        changed();
        return link.isPresent();
    }

    public static void disconnect() {
        link.ifPresent(old -> {
            // Closing waits for a scan that is under way.
            closing = closing.thenRunAsync(old.instrument()::close);
            link = Optional.empty();
            changed();
        });
    }

    private static void followProject() {
        if (!following) {
            following = true;
            Shell window = Editors.page().orElseThrow().getWorkbenchWindow().getShell();
            OpenProject.onChange(window, () -> {
                if (current().isEmpty()) {
                    channel = 1;
                    disconnect();
                }
            });
            window.addListener(
                    SWT.Dispose, event -> link.ifPresent(last -> closing.thenRunAsync(last.instrument()::close)));
        }
    }

    private static boolean isOfOpenProject(Link candidate) {
        return OpenProject.find()
                .filter(open -> open.project() == candidate.project())
                .isPresent();
    }
}
