package org.specwright.ui.model;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.specwright.core.Progress;
import org.specwright.ui.Dialogs;
import org.specwright.ui.parts.Background;

/** The live work of an editor. A newer run cancels the older, and a long one shows its progress and a Cancel button. */
public final class Calculation {
    /** The hint where the time goes into a calibration. */
    public static final String FEWER_FOLDS = "A cross-validation with fewer folds is quicker.";

    private static final Duration PAINTING = Duration.ofMillis(50);

    private final Background background;
    private final CalculationBar bar;
    private Consumer<String> failing = message -> {};

    /**
     * @param headline the bar appears at the foot of its parent
     * @param hint what would be quicker, for a user who has cancelled
     * @param restart starts the work again
     */
    public Calculation(Headline headline, String hint, Runnable restart) {
        background = new Background(headline);
        bar = new CalculationBar(
                headline.getParent(),
                hint,
                () -> {
                    background.cancel();
                    failing.accept("The calculation was cancelled.");
                },
                restart);
    }

    /** @param onFailure hears why there is no result, also when the user cancels */
    public <T> void run(Function<Progress, T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        failing = onFailure;
        background.run(
                bar.follow(work),
                result -> {
                    bar.hide();
                    onResult.accept(result);
                },
                failure -> {
                    bar.hide();
                    onFailure.accept(Dialogs.message(failure));
                });
    }

    /** For work that adds to a result which was just shown. It leaves the processors to the painting of that first. */
    public <T> void runNext(Function<Progress, T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        run(
                progress -> {
                    LockSupport.parkNanos(PAINTING.toNanos());
                    progress.checkCancelled();
                    return work.apply(progress);
                },
                onResult,
                onFailure);
    }

    /** Drops the work without a word, since the choices no longer ask for it. */
    public void stop() {
        background.cancel();
        bar.hide();
    }
}
