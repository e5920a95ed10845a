package org.specwright.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.InputException;

/** An administrator's work on the accounts of a project. */
public record Accounts(Trail trail) {
    public List<Account> all() {
        trail.access().require(Right.INSPECT);
        return logins().values().stream().map(Login::account).toList();
    }

    /** Makes a project controlled, and signs its first administrator in. An account from earlier control needs its own password. */
    public void takeControl(String name, String fullName, char[] password) {
        Safeguards before = Safeguards.of(trail);
        if (before.controlled()) {
            throw new InputException("The project is already controlled.");
        }
        Account first = new Account(name, fullName, Set.of(UserRole.ADMINISTRATOR), true);
        Optional<Login> earlier = Optional.ofNullable(logins().get(first.name()))
                .map(any -> trail.access().authenticate(name, password));
        Set<UserRole> roles = EnumSet.of(UserRole.ADMINISTRATOR);
        earlier.ifPresent(login -> roles.addAll(login.account().roles()));
        Login login = new Login(
                new Account(name, fullName, roles, true),
                Passwords.hash(password, first.name()),
                Gate.current().now(),
                false);
        trail.write((connection, sealer) -> {
            store(connection, sealer, login, earlier, new Permit(EventType.ACCOUNT_CHANGED, first.name(), ""));
            return before.withControl(true)
                    .store(connection, sealer, new Permit(EventType.SETTINGS_CHANGED, first.name(), ""));
        });
        Gate.current().admit(trail.folder(), first.name());
    }

    /**
     * Adds an account or changes it, which also ends a lock-out.
     *
     * @param password needed for a new one. Its owner has to replace it at the next sign-in.
     */
    public void save(Account account, Optional<char[]> password) {
        if (!trail.access().isControlled()) {
            throw new InputException("Only a controlled project has accounts. Switch control on first.");
        }
        Permit permit = trail.permit(EventType.ACCOUNT_CHANGED);
        Optional<String> hash = password.map(typed -> Passwords.hash(typed, account.name()));
        Map<String, Login> all = logins();
        Optional<Login> earlier = Optional.ofNullable(all.get(account.name()));
        Login next = hash.map(own -> new Login(account, own, Gate.current().now(), true))
                .or(() -> earlier.map(old -> new Login(account, old.password(), old.since(), old.temporary())))
                .orElseThrow(() -> new InputException("A new account needs a first password."));
        all.put(account.name(), next);
        if (all.values().stream().noneMatch(login -> login.account().may(Right.ADMINISTER))) {
            throw new InputException("The project needs an administrator. Make another account one first.");
        }
        trail.write((connection, sealer) -> store(connection, sealer, next, earlier, permit));
    }

    private static boolean store(
            Connection connection, Trail.Sealer sealer, Login next, Optional<Login> earlier, Permit permit)
            throws SQLException {
        List<Amendment> changes = new ArrayList<>(Amendment.between(
                earlier.map(old -> old.account().facts()).orElse(Map.of()),
                next.account().facts()));
        if (earlier.filter(old -> old.password().equals(next.password())).isEmpty()) {
            changes.add(Amendment.fact("Password", "set"));
        }
        next.store(connection);
        sealer.record(permit.on(
                "account", Access.item(next.account().name()), next.account().name(), changes));
        return true;
    }

    private Map<String, Login> logins() {
        return trail.journal().read(Login::all);
    }
}
