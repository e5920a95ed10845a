package org.specwright.routine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Measurement;
import org.specwright.project.Names;

/**
 * Measures one channel, or several in turn, again and again. Samples are named "sample-1", "sample-2", ..., or with
 * several channels "sample-ch2-1", going on from an earlier series of that name.
 */
public final class Cycle {
    private static final int FAILURES_IN_A_ROW = 3;

    /** One channel's part in the cycle. */
    private final class Station {
        private final int channel;
        private final List<Published> models;
        private final String prefix;
        private final long before;
        private long done;
        private int failures;

        Station(int channel, List<Published> models, String prefix) {
            this.channel = channel;
            this.models = models;
            this.prefix = prefix;
            before = routine.log().lastNumberAfter(prefix);
        }

        /** Gives the failure for which the channel is given up. */
        Optional<InputException> measure(Progress progress) {
            String name = prefix + (before + done + 1);
            List<Measurement> scans;
            try {
                scans = routine.scans(instrument, channel, name, progress);
            } catch (InputException e) {
                if (++failures == FAILURES_IN_A_ROW
                        || instrument.checklist(channel).refusal().isPresent()) {
                    return Optional.of(e);
                }
                routine.notes().add(name + " was not measured, and will be tried again. " + e.getMessage());
                return Optional.empty();
            }
            failures = 0;
            done++;
            routine.take(scans, models);
            return Optional.empty();
        }
    }

    private final Routine routine;
    private final Instrument instrument;
    private final List<Station> stations = new ArrayList<>();

    /** @param models those of each channel */
    public Cycle(Routine routine, Instrument instrument, Map<Integer, List<Published>> models, String sample) {
        this.routine = routine;
        this.instrument = instrument;
        new TreeMap<>(models).forEach((channel, own) -> {
            instrument.checklist(channel).refusal().ifPresent(reason -> {
                throw new InputException(reason);
            });
            stations.add(
                    new Station(channel, own, Names.tidy(sample) + (models.size() > 1 ? "-ch" + channel : "") + "-"));
        });
    }

    /**
     * An interval runs from the start of one cycle to that of the next, and one that was missed is not made up for. A
     * failed scan is tried again in the next cycle, up to three times in a row. Its channel is then given up; the others go
     * on, and the run ends with that failure.
     *
     * @param count the measurements of each channel
     */
    public void run(Duration interval, long count, Progress progress) {
        List<Station> active = new ArrayList<>(stations);
        Optional<InputException> failure = Optional.empty();
        long due = System.nanoTime();
        while (!active.isEmpty() && !routine.isStopped()) {
            Pause.until(due, progress);
            due = Math.max(due + interval.toNanos(), System.nanoTime() + interval.toNanos() / 2);
            for (Station station : List.copyOf(active)) {
                Optional<InputException> own = routine.isStopped() ? Optional.empty() : station.measure(progress);
                if (own.isPresent() || station.done >= count) {
                    active.remove(station);
                }
                if (own.isPresent() && !active.isEmpty()) {
                    routine.notes()
                            .add("Channel " + station.channel + " is no longer measured; the others go on. "
                                    + own.get().getMessage());
                }
                failure = failure.or(() -> own);
            }
        }
        if (failure.isPresent()) {
            throw failure.get();
        }
    }
}
