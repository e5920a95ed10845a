package org.specwright.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.specwright.core.text.Words;

/**
 * A row of the table {@code accounts}. The last of each name is in force.
 *
 * @param password its hash
 * @param since when that was set
 * @param temporary whether somebody else set it
 */
record Login(Account account, String password, Instant since, boolean temporary) {
    static Map<String, Login> all(Connection connection) throws SQLException {
        Map<String, Login> all = new TreeMap<>();
        Sql.rows(
                        connection,
                        "SELECT * FROM accounts ORDER BY id",
                        row -> new Login(
                                new Account(
                                        row.getString("name"),
                                        row.getString("full_name"),
                                        Arrays.stream(row.getString("roles").split(", "))
                                                .flatMap(word -> Words.constant(word, UserRole.class).stream())
                                                .collect(Collectors.toSet()),
                                        row.getBoolean("active")),
                                row.getString("password"),
                                Sql.time(row),
                                row.getBoolean("temporary")))
                .forEach(login -> all.put(login.account.name(), login));
        return all;
    }

    void store(Connection connection) throws SQLException {
        Sql.insert(
                connection,
                "accounts",
                "name, full_name, roles, active, password, time, temporary",
                account.name(),
                account.fullName(),
                account.rolesText(),
                account.active(),
                password,
                since,
                temporary);
    }

    boolean mustChange(Safeguards controls, Instant now) {
        return temporary
                || controls.passwordDays() > 0 && !now.isBefore(since.plus(Duration.ofDays(controls.passwordDays())));
    }
}
