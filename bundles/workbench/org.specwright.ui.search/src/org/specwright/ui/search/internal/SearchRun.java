package org.specwright.ui.search.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.progress.Outlook;
import org.specwright.core.progress.TimeLeft;
import org.specwright.model.history.Origin;
import org.specwright.search.ModelRanking;
import org.specwright.search.SearchJob;
import org.specwright.ui.Dialogs;
import org.specwright.ui.parts.Background;

/** Runs one search at a time in the background, and tells of it on the UI thread. */
final class SearchRun {
    /** Nothing is heard of a search once it has been stopped. */
    interface Listener {
        void progressed(Outlook outlook);

        void ranked(ModelRanking soFar);

        void finished(SearchJob.Outcome outcome);

        void failed(String message);
    }

    private final Widget owner;
    private final Display display;
    private final Background background;
    private final Listener listener;

    SearchRun(Widget owner, Listener listener) {
        this.owner = owner;
        this.listener = listener;
        display = owner.getDisplay();
        background = new Background(owner);
    }

    void start(SearchJob job, boolean repeats, Origin origin) {
        background.run(
                progress -> job.run(
                        repeats,
                        origin,
                        relaying(progress),
                        Optional.of(soFar -> tell(progress, () -> listener.ranked(soFar)))),
                listener::finished,
                failure -> listener.failed(Dialogs.message(failure)));
    }

    void stop() {
        background.cancel();
    }

    private Progress relaying(Progress progress) {
        TimeLeft timeLeft = new TimeLeft(System::nanoTime);
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }

            @Override
            public void report(String task, double fraction) {
                progress.report(task, fraction);
                timeLeft.report(task, fraction);
                Outlook outlook = timeLeft.outlook();
                tell(progress, () -> listener.progressed(outlook));
            }

            @Override
            public void adviseIfLong(Note advice) {
                timeLeft.advise(advice);
            }
        };
    }

    private void tell(Progress progress, Runnable news) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!progress.isCancelled() && !owner.isDisposed()) {
                    news.run();
                }
            });
        }
    }
}
