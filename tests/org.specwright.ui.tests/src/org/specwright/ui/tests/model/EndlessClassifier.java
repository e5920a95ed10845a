package org.specwright.ui.tests.model;

import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.State;

/** Fits until it is cancelled. A real classifier may finish before Cancel is offered. */
public final class EndlessClassifier implements Classifier<EndlessClassifier.Settings> {
    public record Settings(
            @Setting(label = "Threshold", help = "The probability that a product must exceed.", initial = "0.7")
            double threshold) {}

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining calibration, Settings settings, Notes notes, Progress progress) {
        while (true) {
            progress.checkCancelled();
            LockSupport.parkNanos(10_000_000);
        }
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        throw new UnsupportedOperationException("It never gives a rule");
    }
}
