package org.specwright.routine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;
import org.specwright.project.Laboratory;
import org.specwright.project.Names;
import org.specwright.records.Sql;
import org.specwright.routine.spi.Delivery;
import org.specwright.routine.spi.Destination;

/** The measurements that one destination has yet to get, and the journal's record of those that it has. */
public final class Outbox {
    /** Closing any channel to a file drops this program's lock on it, so its own threads are kept apart by this. */
    private static final Set<Path> BUSY = ConcurrentHashMap.newKeySet();

    private static final String WAITING =
            "FROM measurements WHERE id > max(?1, (SELECT coalesce(max(measurement), 0) FROM deliveries WHERE destination = ?2 AND finished = 1))"
                    + " AND EXISTS (SELECT 1 FROM results WHERE measurement = measurements.id)";

    private final ResultLog log;
    private final Laboratory.Outlet outlet;

    public Outbox(ResultLog log, Laboratory.Outlet outlet) {
        this.log = log;
        this.outlet = outlet;
    }

    public long waiting() {
        return ask("SELECT count(*) " + WAITING, outlet.after(), outlet.id()).get(0);
    }

    /** Sends what is waiting, in order, unless another program is at it. The first failure ends that, and is thrown. */
    public void send(Progress progress) {
        if (next().isEmpty()) {
            return;
        }
        if (!outlet.project().equals(Destinations.placeOf(log.folder()))) {
            throw new InputException("It was set up when the project was in " + outlet.project()
                    + ", so this may be a copy. Confirm the destination to send from here.");
        }
        Path lockFile = Path.of(outlet.project(), ".sending-" + Names.stem(outlet.id()) + ".lock");
        if (BUSY.add(lockFile)) {
            try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock lock = channel.tryLock()) {
                for (Optional<Long> number = next();
                        lock != null && number.isPresent() && !progress.isCancelled();
                        number = next()) {
                    send(number.get());
                }
            } catch (IOException e) {
                throw failure(e);
            } catch (UncheckedIOException e) {
                throw failure(e.getCause());
            } finally {
                BUSY.remove(lockFile);
            }
        }
    }

    private Optional<Long> next() {
        return ask("SELECT id " + WAITING + " ORDER BY id LIMIT 1", outlet.after(), outlet.id()).stream()
                .findFirst();
    }

    private void send(long number) {
        Configured<Destination<Record>> destination = Registry.configure(Destinations.POINT, outlet.destination());
        Delivery delivery = delivery(new SampleResult(log.linesOf(number)));
        String own = " WHERE destination = ? AND measurement = ?";
        boolean interrupted =
                !ask("SELECT id FROM deliveries" + own, outlet.id(), number).isEmpty();
        if (!interrupted || !ask(destination, (place, settings) -> place.hasArrived(delivery, settings))) {
            change("DELETE FROM deliveries" + own, outlet.id(), number);
            tell(destination, (place, settings) -> place.prepare(delivery, settings));
            change(
                    "INSERT INTO deliveries (time, destination, measurement, finished) VALUES (?, ?, ?, 0)",
                    Instant.now(),
                    outlet.id(),
                    number);
            try {
                tell(destination, (place, settings) -> place.deliver(delivery, settings));
            } catch (RuntimeException notArrived) {
                change("DELETE FROM deliveries" + own, outlet.id(), number);
                throw notArrived;
            }
        }
        change("UPDATE deliveries SET finished = 1" + own, outlet.id(), number);
    }

    private Delivery delivery(SampleResult result) {
        WideTable table = new WideTable(Stream.of(result));
        return new Delivery(
                Names.stem(outlet.id()) + "-" + result.number(),
                result.number(),
                result.sample().time(),
                result.sample().name(),
                table.properties(),
                table.cells(result));
    }

    private List<Long> ask(String sql, Object... values) {
        return log.journal().read(connection -> Sql.ids(connection, sql, values));
    }

    private void change(String sql, Object... values) {
        log.journal().write(connection -> Sql.ids(connection, sql + " RETURNING id", values));
    }

    @FunctionalInterface
    private interface Question {
        boolean of(Destination<Record> place, Record settings) throws IOException;
    }

    @FunctionalInterface
    private interface Step {
        void on(Destination<Record> place, Record settings) throws IOException;
    }

    private static boolean ask(Configured<Destination<Record>> destination, Question question) {
        return destination.use((place, settings) -> {
            try {
                return question.of(place, settings);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static void tell(Configured<Destination<Record>> destination, Step step) {
        ask(destination, (place, settings) -> {
            step.on(place, settings);
            return true;
        });
    }

    private static InputException failure(IOException cause) {
        return new InputException(Words.capitalised(WholeFile.reason(cause)).replaceFirst("\\.?$", "."), cause);
    }
}
