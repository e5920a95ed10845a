package org.specwright.routine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.project.Laboratory;

/**
 * Takes a project's results to its destinations, each on a thread of its own. So one that is slow or away holds up
 * neither a measurement nor another destination.
 */
public final class Courier implements AutoCloseable {
    private static final int RETRY_SECONDS = 5;

    private final ResultLog log;
    private final Consumer<List<String>> listener;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Courier::daemon);
    private final Map<String, Thread> sending = new HashMap<>();
    private final Map<String, String> troubles = new TreeMap<>();
    private volatile boolean closed;

    /** @param listener hears, on any thread, a sentence for each destination that is in trouble, whenever those change */
    public Courier(ResultLog log, Consumer<List<String>> listener) {
        this.log = log;
        this.listener = listener;
        clock.scheduleWithFixedDelay(this::dispatch, 0, RETRY_SECONDS, TimeUnit.SECONDS);
    }

    /** Says that there is a new result. It returns at once. */
    public void nudge() {
        if (!closed) {
            clock.execute(this::dispatch);
        }
    }

    /** Tries once more, and ends. Returns a sentence for each destination for which results are still waiting. */
    public List<String> finish(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        // A thread that is about to end may have missed the last result.
        for (int round = 0; round < 2; round++) {
            dispatch().forEach(thread -> await(thread, deadline));
        }
        close();
        List<String> left = new ArrayList<>();
        for (Laboratory.Outlet outlet : Laboratory.of(log.folder()).outlets()) {
            long waiting = new Outbox(log, outlet).waiting();
            if (waiting > 0) {
                left.add(Words.count(waiting, "result is", "results are") + " still waiting. " + troubleOf(outlet));
            }
        }
        return left;
    }

    @Override
    public void close() {
        closed = true;
        clock.shutdown();
    }

    /** Returns the threads that are at work. */
    private synchronized List<Thread> dispatch() {
        sending.values().removeIf(thread -> !thread.isAlive());
        try {
            List<Laboratory.Outlet> outlets = Laboratory.of(log.folder()).outlets();
            List.copyOf(troubles.keySet()).stream()
                    .filter(id ->
                            outlets.stream().noneMatch(outlet -> outlet.id().equals(id)))
                    .forEach(id -> record(id, ""));
            for (Laboratory.Outlet outlet : outlets) {
                if (!closed && !sending.containsKey(outlet.id())) {
                    Thread thread = daemon(() -> send(outlet));
                    sending.put(outlet.id(), thread);
                    thread.start();
                }
            }
        } catch (InputException unreadable) {
            record("", "No results are sent. " + unreadable.getMessage());
        }
        return List.copyOf(sending.values());
    }

    private void send(Laboratory.Outlet outlet) {
        try {
            new Outbox(log, outlet).send(() -> closed);
            record(outlet.id(), "");
        } catch (RuntimeException failure) {
            record(
                    outlet.id(),
                    Destinations.title(outlet) + " takes no results just now, and will get them later. "
                            + failure.getMessage());
        }
    }

    private synchronized String troubleOf(Laboratory.Outlet outlet) {
        return troubles.getOrDefault(
                outlet.id(),
                Destinations.title(outlet) + " is slow, or another program is sending to it. It will get them later.");
    }

    private synchronized void record(String id, String trouble) {
        if (!troubles.getOrDefault(id, "").equals(trouble)) {
            troubles.put(id, trouble);
            troubles.values().remove("");
            listener.accept(List.copyOf(troubles.values()));
        }
    }

    private static void await(Thread thread, long deadline) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Specwright destinations");
        thread.setDaemon(true);
        return thread;
    }
}
