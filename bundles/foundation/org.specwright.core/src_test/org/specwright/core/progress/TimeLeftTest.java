package org.specwright.core.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.specwright.core.Note;

class TimeLeftTest {
    private static final Note ADVICE = Note.of("Use fewer folds.");

    private final AtomicLong seconds = new AtomicLong(1000);
    private final TimeLeft timeLeft = new TimeLeft(() -> seconds.get() * 1_000_000_000);

    private String after(long passed, String task, double fraction) {
        seconds.addAndGet(passed);
        timeLeft.report(task, fraction);
        return timeLeft.outlook().text();
    }

    @Test
    void theTimeLeftFollowsThePaceAndCountsDownUntilItIsOverdue() {
        assertEquals("Folding…", after(30, "Folding", 0));
        assertEquals("Folding… 25 %, about 60 seconds left", after(20, "Folding", 0.25));
        assertEquals("Folding… 25 %, about 15 seconds left", after(45, "Folding", 0.25));
        assertEquals("Folding… 25 %", after(20, "Folding", 0.25));
        assertEquals("Folding… 50 %, about 10 minutes left", after(515, "Folding", 0.5));
        assertEquals("Folding… 60 %, about 4 hours left", after(21_000, "Folding", 0.6));
    }

    @Test
    void aRisingFractionCarriesTheEstimateToTheNextTaskAndAFallingOneDoesNot() {
        after(0, "Screening", 0);
        after(10, "Screening", 0.25);
        assertEquals("Refining… 50 %, about 40 seconds left", after(30, "Refining", 0.5));
        assertEquals("Writing… 25 %", after(5, "Writing", 0.25));
        assertEquals("Writing… 50 %, about 20 seconds left", after(10, "Writing", 0.5));
        assertEquals("Calculating…", after(20, "Writing", 1));
    }

    @Test
    void aWaitForTheUserIsForgotten() {
        after(0, "Dark", 0);
        timeLeft.restart();
        assertEquals("White… 50 %", after(600, "White", 0.5));
    }

    @Test
    void adviceIsGivenOnlyForLongWorkAndLapsesWithIt() {
        timeLeft.advise(ADVICE);
        after(0, "Folding", 0);
        assertEquals("Folding… 25 %, about 5 seconds left", after(2, "Folding", 0.25));
        assertEquals("Folding… 50 %, about 20 seconds left. Use fewer folds.", after(18, "Folding", 0.5));
        after(20, "Folding", 1);
        after(0, "Writing", 0);
        assertEquals("Writing… 50 %, about 20 seconds left", after(20, "Writing", 0.5));
    }
}
