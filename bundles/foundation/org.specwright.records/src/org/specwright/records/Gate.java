package org.specwright.records;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.specwright.core.InputException;

/** Who is signed in to which project in this program, and how the program asks its user. Each face installs its own. */
public final class Gate {
    /** The questions of a controlled project. They may come on any thread. */
    public interface Asker {
        /** Signs somebody in, or throws an {@code InputException}. */
        default void signIn(Access access) {
            throw new InputException("This project is controlled. Sign in first.");
        }

        /** Empty for none. Only a reason that is required is worth a question. */
        default String reason(String change, boolean required) {
            return "";
        }
    }

    private static final AtomicReference<Gate> CURRENT =
            new AtomicReference<>(new Gate(new Asker() {}, Clock.systemUTC()));

    private final Asker asker;
    private final Clock clock;
    private final Map<Path, String> signedIn = new ConcurrentHashMap<>();
    private final Set<Path> locked = ConcurrentHashMap.newKeySet();

    /** @param clock by which lock-outs end and passwords age */
    public Gate(Asker asker, Clock clock) {
        this.asker = asker;
        this.clock = clock;
    }

    static Gate current() {
        return CURRENT.get();
    }

    /** Returns the one that it replaces. */
    public Gate install() {
        return CURRENT.getAndSet(this);
    }

    Asker asker() {
        return asker;
    }

    Instant now() {
        return clock.instant();
    }

    Optional<String> user(Path project) {
        return Optional.ofNullable(signedIn.get(project));
    }

    void admit(Path project, String user) {
        signedIn.put(project, user);
        locked.remove(project);
    }

    void dismiss(Path project) {
        signedIn.remove(project);
        locked.remove(project);
    }

    void lock(Path project) {
        locked.add(project);
    }

    boolean isLocked(Path project) {
        return locked.contains(project);
    }
}
