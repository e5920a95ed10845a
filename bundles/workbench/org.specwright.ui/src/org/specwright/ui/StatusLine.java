package org.specwright.ui;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Widget;

/** The line at the foot of the window: what is being computed, or else for a while what was last done. */
public final class StatusLine {
    private static final int LOOK_MILLISECONDS = 250;
    private static final Duration NEWS_LASTS = Duration.ofSeconds(10);

    private static String news = "";
    private static Instant newsEnds = Instant.MIN;

    private StatusLine() {}

    /** Confirms an action that changes nothing in the window. */
    public static void sayWritten(Path file) {
        news = "Saved " + file;
        newsEnds = Instant.now().plus(NEWS_LASTS);
    }

    public static void keepUpToDate(Widget owner, IStatusLineManager line) {
        look(owner, line, "");
    }

    /** Looking now and then, rather than listening, keeps quick work from making the line flicker. */
    private static void look(Widget owner, IStatusLineManager line, String shown) {
        if (owner.isDisposed()) {
            return;
        }
        String activity = RunningWork.activity();
        String text = activity.isEmpty() && Instant.now().isBefore(newsEnds) ? news : activity;
        if (!text.equals(shown)) {
            line.setMessage(Dialogs.literal(text));
        }
        owner.getDisplay().timerExec(LOOK_MILLISECONDS, () -> look(owner, line, text));
    }
}
