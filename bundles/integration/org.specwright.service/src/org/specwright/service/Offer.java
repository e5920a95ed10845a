package org.specwright.service;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.project.Laboratory;
import org.specwright.records.Head;
import org.specwright.routine.Line;
import org.specwright.routine.Published;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Sample;

/**
 * What every protocol shows of a project. One thread follows the journal, whoever writes to it, and clients are
 * answered from memory. So no client can hold the journal, or delay a measurement.
 */
public final class Offer implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);

    /** Nothing is vouched for once the journal has not been read for so long. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private static final int PAGE = 500;
    private static final int LINES_AT_START = 5000;

    private record Place(String family, String channel) {}

    private final ResultLog log;
    private final Shelf shelf;
    private final Duration freshness;
    private final Clock clock;
    private final Notes notes;
    private final Map<Place, List<Line>> newest = new ConcurrentHashMap<>();
    private final ScheduledExecutorService follower = Executors.newSingleThreadScheduledExecutor(Offer::daemon);
    private final Object journalTurn = new Object();
    private volatile Shelf.Contents contents = new Shelf.Contents("", List.of(), List.of());
    private volatile Instant lastRead = Instant.EPOCH;
    private volatile String failure = "";
    private Optional<Head> head = Optional.empty();
    private long cursor = Long.MAX_VALUE;

    public Offer(ResultLog log, Duration freshness, Clock clock, Notes notes) {
        this.log = log;
        this.freshness = freshness;
        this.clock = clock;
        this.notes = notes;
        shelf = new Shelf(log.trail());
        read();
    }

    public String project() {
        return contents.project();
    }

    /** All that were ever published, also those of which no version can be used now. */
    public List<Family> families() {
        return contents.families();
    }

    /** The newest version of a model, or the version with this whole name. */
    public Optional<Published> model(String name) {
        List<Family> all = families();
        return all.stream()
                .filter(family -> family.name().equalsIgnoreCase(name))
                .findFirst()
                .flatMap(Family::newest)
                .or(() -> all.stream()
                        .flatMap(family -> family.versions().stream())
                        .filter(each -> each.version().name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** The first, and those on which the model has had a result. */
    public SortedSet<String> channels(Family family) {
        SortedSet<String> channels = new TreeSet<>(Set.of(Sample.FIRST_CHANNEL));
        newest.keySet().stream()
                .filter(place -> place.equals(placeOf(family.name(), place.channel)))
                .forEach(place -> channels.add(place.channel));
        return channels;
    }

    /** The answer as a whole, and then each of the family's properties, all of one measurement. */
    public List<LiveValue> values(Family family, String channel) {
        List<Line> lines = newest.getOrDefault(placeOf(family.name(), channel), List.of());
        return Stream.concat(
                        Stream.of(LiveValue.ofAnswer(lines)),
                        family.properties().stream().map(property -> LiveValue.ofProperty(lines, property)))
                .map(this::aged)
                .toList();
    }

    /** Requests take turns, so that together they never keep a measurement from the journal. */
    public List<Line> results(long after, int most) {
        synchronized (journalTurn) {
            return log.after(after, most);
        }
    }

    public boolean isAlive() {
        return failure.isEmpty() && lastRead.plus(SILENCE).isAfter(clock.instant());
    }

    /** It goes up by one each second, and stands still while the project cannot be read. */
    public long heartbeat() {
        return lastRead.getEpochSecond();
    }

    public List<String> troubles() {
        return isAlive() ? contents.troubles() : List.of(("The project cannot be read just now. " + failure).strip());
    }

    /** Looks for new models and results once. */
    public synchronized void refresh() {
        try {
            read();
        } catch (RuntimeException e) {
            String reason = String.valueOf(e.getMessage());
            if (!reason.equals(failure)) {
                notes.add("The service has no live values just now. " + reason);
            }
            failure = reason;
            head = Optional.empty();
        }
    }

    void follow() {
        follower.scheduleWithFixedDelay(this::refresh, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        follower.shutdown();
    }

    private void read() {
        Optional<Head> now = Optional.of(log.trail().head());
        if (!now.equals(head)) {
            Shelf.Contents next = shelf.read();
            next.troubles().stream()
                    .filter(trouble -> !contents.troubles().contains(trouble))
                    .forEach(notes::add);
            contents = next;
            readResults();
            head = now;
        }
        failure = "";
        lastRead = clock.instant();
    }

    private void readResults() {
        long last = log.lastLine();
        // That is so at the start, and after a journal was salvaged.
        if (last < cursor) {
            newest.clear();
            cursor = Math.max(0, last - LINES_AT_START);
        }
        Laboratory laboratory = Laboratory.of(log.folder());
        Map<Place, List<Line>> found = new HashMap<>();
        long reached = cursor;
        for (List<Line> page = log.after(reached, PAGE); !page.isEmpty(); page = log.after(reached, PAGE)) {
            page.stream()
                    .filter(line ->
                            laboratory.checkSampleOf(line.sample().name()).isEmpty())
                    .forEach(line -> found.merge(
                            placeOf(
                                    line.outcome().model().family(),
                                    line.sample().channelOrFirst()),
                            List.of(line),
                            Offer::newer));
            reached = page.get(page.size() - 1).id();
        }
        newest.putAll(found);
        cursor = reached;
    }

    /** Where two versions have judged one measurement, the later one speaks. */
    private static List<Line> newer(List<Line> held, List<Line> next) {
        int order = Comparator.comparingLong(Line::measurement)
                .thenComparingInt(line -> line.outcome().model().number())
                .compare(next.get(0), held.get(0));
        return order > 0
                ? next
                : order < 0 ? held : Stream.concat(held.stream(), next.stream()).toList();
    }

    /** A result from the future is of a wrong clock, and would otherwise stay fresh for that long. */
    private LiveValue aged(LiveValue value) {
        boolean stale = value.time()
                .filter(time -> Duration.between(time, clock.instant()).abs().compareTo(freshness) > 0)
                .isPresent();
        return !isAlive() ? value.with(Quality.FAULT) : stale ? value.with(Quality.STALE) : value;
    }

    private static Place placeOf(String family, String channel) {
        return new Place(family.toLowerCase(Locale.ROOT), channel);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Specwright service");
        thread.setDaemon(true);
        return thread;
    }
}
