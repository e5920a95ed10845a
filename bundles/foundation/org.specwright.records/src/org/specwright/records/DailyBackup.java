package org.specwright.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.specwright.core.InputException;
import org.specwright.core.Progress;

/** While a program works in a project, sees to it that the project's backup folder has a backup of each day. */
public final class DailyBackup implements AutoCloseable {
    private static final long MINUTES_BETWEEN_LOOKS = 30;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Daily backup");
        thread.setDaemon(true);
        return thread;
    });
    private final Runnable look;

    /** @param trouble hears on another thread why a backup failed */
    public DailyBackup(Trail trail, Consumer<String> trouble) {
        look = () -> {
            try {
                writeIfDue(trail, LocalDate.now());
            } catch (InputException e) {
                trouble.accept("The daily backup failed. " + e.getMessage());
            }
        };
        lookNow();
        timer.scheduleWithFixedDelay(look, MINUTES_BETWEEN_LOOKS, MINUTES_BETWEEN_LOOKS, TimeUnit.MINUTES);
    }

    /** Returns the file, if it wrote one. */
    public static Optional<Path> writeIfDue(Trail trail, LocalDate day) {
        String folder = Safeguards.of(trail).backupFolder();
        // The first entry's hash tells projects of the same name apart.
        Optional<Path> due = Optional.of(folder)
                .filter(text -> !text.isEmpty())
                .map(text ->
                        Path.of(text).resolve(trail.folder().getFileName() + "-" + tag(trail) + "-" + day + ".zip"))
                .filter(file -> !Files.exists(file));
        due.ifPresent(file -> Backup.write(trail, file, Progress.NONE));
        return due;
    }

    public void lookNow() {
        timer.execute(look);
    }

    /** Waits for a backup that is under way. */
    @Override
    public void close() {
        timer.shutdown();
        try {
            timer.awaitTermination(1, TimeUnit.HOURS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String tag(Trail trail) {
        return trail
                .journal()
                .read(connection -> Sql.rows(
                        connection,
                        "SELECT substr(hash, 1, 6) FROM trail ORDER BY id LIMIT 1",
                        row -> row.getString(1)))
                .stream()
                .findFirst()
                .orElse("");
    }
}
