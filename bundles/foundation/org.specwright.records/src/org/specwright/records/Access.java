package org.specwright.records;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;

/** Who may do what in one project. Unless it is controlled, everybody may do everything under their login name. */
public final class Access {
    private static final int WRONG_PASSWORDS = 5;
    private static final Duration LOCK_OUT = Duration.ofMinutes(15);

    /** What is typed for a name may be a password, so one that no account has is not recorded. */
    private static final String UNKNOWN = "(unknown name)";

    private final Trail trail;
    private final Gate gate = Gate.current();

    Access(Trail trail) {
        this.trail = trail;
    }

    public static String loginName() {
        return System.getProperty("user.name", "unknown");
    }

    static Permit byLogin(EventType event) {
        return new Permit(event, loginName(), "");
    }

    public Path folder() {
        return trail.folder();
    }

    public boolean isControlled() {
        return Safeguards.of(trail).controlled();
    }

    /** As it stands now. Absent unless the project is controlled and somebody is signed in. */
    public Optional<Account> account() {
        return gate.user(folder())
                .filter(any -> isControlled())
                .flatMap(this::login)
                .map(Login::account);
    }

    /** It asks nothing and records nothing. */
    public boolean allows(Right right) {
        return !isControlled() || account().filter(own -> own.may(right)).isPresent();
    }

    /** Has the user sign in if need be, and refuses what they may not do. Returns the name for their records. */
    public String require(Right right) {
        if (!isControlled()) {
            return loginName();
        }
        if (gate.user(folder()).isEmpty()) {
            gate.asker().signIn(this);
        }
        Account account = account().orElseThrow(() -> new InputException("This project is controlled. Sign in first."));
        // A series that is under way goes on behind a locked window.
        if (gate.isLocked(folder()) && right != Right.MEASURE && right != Right.ENTER) {
            throw new InputException("The project is locked. Give your password first.");
        }
        if (!account.may(right)) {
            throw refusal(
                    account.name(),
                    account.active()
                            ? account.fullName() + " (" + account.rolesText() + ") may not " + right.phrase() + "."
                            : "The account " + account.name() + " has been disabled.");
        }
        return account.name();
    }

    /** @param newPassword is asked only if the password must be changed */
    public Account signIn(String name, char[] password, Supplier<char[]> newPassword) {
        Login login = authenticate(name, password);
        if (login.mustChange(Safeguards.of(trail), gate.now())) {
            change(login, newPassword.get());
        }
        note(EventType.SIGNED_IN, login.account().name(), List.of(Amendment.fact("Login name", loginName())));
        gate.admit(folder(), login.account().name());
        return login.account();
    }

    public void changePassword(String name, char[] password, Supplier<char[]> newPassword) {
        change(authenticate(name, password), newPassword.get());
    }

    public void signOut() {
        gate.dismiss(folder());
    }

    /** Until the same or another person signs in, nothing can be changed. */
    public void lock() {
        gate.lock(folder());
    }

    /** "active", "disabled" or "locked out". */
    public String stateOf(Account account) {
        return !account.active() ? "disabled" : lockedOutUntil(account.name()).isPresent() ? "locked out" : "active";
    }

    /** When an account can be tried again after too many wrong passwords. Absent if it can now. */
    private Optional<Instant> lockedOutUntil(String name) {
        List<TrailEntry> wrong = trail.about(item(name))
                .filter(entry -> entry.act().event() != EventType.REFUSED)
                .limit(WRONG_PASSWORDS)
                .takeWhile(entry -> entry.act().event() == EventType.PASSWORD_REFUSED)
                .toList();
        return wrong.stream()
                .findFirst()
                .filter(any -> wrong.size() == WRONG_PASSWORDS)
                .map(last -> last.time().plus(LOCK_OUT))
                .filter(gate.now()::isBefore);
    }

    Permit permit(EventType event) {
        String user = require(event.right());
        boolean required = event.needsReason() && isControlled();
        String reason = event.needsReason()
                ? gate.asker().reason(event.title("").strip(), required).strip()
                : "";
        if (required && reason.isEmpty()) {
            throw new InputException(
                    Note.warning("Nothing was changed, since every change to a controlled project needs a reason.")
                            .settledBy(Remedy.Choice.REASON));
        }
        return new Permit(event, user, reason);
    }

    /** Where the accounts are lost with the journal, nobody is left who could allow it. */
    Permit toSalvage() {
        return trail.journal().read(Login::all).values().stream()
                        .anyMatch(login -> login.account().may(Right.ADMINISTER))
                ? permit(EventType.SALVAGED)
                : byLogin(EventType.SALVAGED);
    }

    Login authenticate(String typed, char[] password) {
        Optional<Login> login = login(typed.strip().toLowerCase(Locale.ROOT));
        String name = login.map(own -> own.account().name()).orElse(UNKNOWN);
        if (login.isPresent() && lockedOutUntil(name).isPresent()) {
            throw refusal(
                    name,
                    "The account " + name + " is locked for " + LOCK_OUT.toMinutes() + " minutes after "
                            + WRONG_PASSWORDS + " wrong passwords. Wait, or ask an administrator.");
        }
        if (!Passwords.fits(password, login.map(Login::password).orElse(Passwords.NONE))) {
            note(EventType.PASSWORD_REFUSED, name, List.of(Amendment.fact("Login name", loginName())));
            throw new InputException("The name or the password is wrong.");
        }
        return login.filter(own -> own.account().active())
                .orElseThrow(() -> refusal(name, "The account " + name + " has been disabled."));
    }

    InputException refusal(String user, String sentence) {
        note(EventType.REFUSED, user, List.of(Amendment.remark(sentence)));
        return new InputException(sentence);
    }

    static String item(String name) {
        return "account " + name;
    }

    private void change(Login login, char[] password) {
        String name = login.account().name();
        if (Passwords.fits(password, login.password())) {
            throw new InputException("The new password must differ from the old one.");
        }
        String hash = Passwords.hash(password, name);
        trail.write((connection, sealer) -> {
            // An administrator may have changed the account meanwhile.
            new Login(Login.all(connection).getOrDefault(name, login).account(), hash, gate.now(), false)
                    .store(connection);
            sealer.record(new Permit(EventType.PASSWORD_CHANGED, name, "").on("account", item(name), name, List.of()));
            return true;
        });
    }

    private Optional<Login> login(String name) {
        return Optional.ofNullable(trail.journal().read(Login::all).get(name));
    }

    private void note(EventType event, String user, List<Amendment> facts) {
        trail.record(new Permit(event, user, "").on("account", item(user), user, facts));
    }
}
