package org.specwright.ui.instrument.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Standing;
import org.specwright.ui.Dialogs;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.parts.Background;

/** Runs steps off the UI thread, one job at a time, and puts their instructions to the user. */
final class StepRunner {
    private final Widget owner;
    private final Display display;
    private final Background background;
    private final Consumer<String> onActivity;
    private final AtomicBoolean stopped = new AtomicBoolean();
    private boolean running;

    /** @param onActivity hears the title of each step as it starts, and empty text at the end */
    StepRunner(Widget owner, Consumer<String> onActivity) {
        this.owner = owner;
        this.onActivity = onActivity;
        display = owner.getDisplay();
        background = new Background(owner);
    }

    boolean isRunning() {
        return running;
    }

    /** The step under way is not recorded. */
    void stop() {
        stopped.set(true);
    }

    void run(Instrument instrument, Predicate<Standing> wanted, Consumer<Check> onLast) {
        int channel = Connected.channel();
        running = true;
        stopped.set(false);
        onActivity.accept("Starting");
        background.run(
                progress -> {
                    try {
                        return instrument.run(wanted, channel, this::ask, following(progress));
                    } catch (CancellationException byTheUser) {
                        return List.<Check>of();
                    }
                },
                checks -> {
                    end();
                    checks.stream()
                            .reduce((earlier, later) -> earlier.passed() ? later : earlier)
                            .ifPresent(onLast);
                },
                failure -> {
                    end();
                    if (!stopped.get()) {
                        Dialogs.error("Instrument", new InputException(Dialogs.message(failure)));
                    }
                });
    }

    private void end() {
        running = false;
        onActivity.accept("");
    }

    private void ask(String instruction) {
        if (!display.syncCall(() -> Dialogs.confirm("At the instrument", instruction, "Continue"))) {
            throw new CancellationException();
        }
    }

    private Progress following(Progress outer) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return stopped.get() || outer.isCancelled();
            }

            @Override
            public void report(String task, double fraction) {
                outer.report(task, fraction);
                display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        onActivity.accept(task);
                    }
                });
            }
        };
    }
}
