package org.specwright.records;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;

/**
 * A person in a controlled project. An account is never removed, so its name is never given to another.
 *
 * @param name what the person signs in with, in lower case
 * @param fullName as signatures print it
 */
public record Account(String name, String fullName, Set<UserRole> roles, boolean active) {
    public Account {
        name = name.strip().toLowerCase(Locale.ROOT);
        fullName = fullName.strip().replaceAll("\\s+", " ");
        roles = Set.copyOf(roles);
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d._@-]{0,63}")) {
            throw new InputException(
                    "\"" + name + "\" cannot be an account's name. Use letters, digits, dots and hyphens.");
        }
        if (fullName.isEmpty() || roles.isEmpty()) {
            throw new InputException("An account needs the person's full name and at least one role.");
        }
    }

    public boolean may(Right right) {
        return active && roles.stream().anyMatch(role -> role.has(right));
    }

    /** Such as "developer, approver". */
    public String rolesText() {
        return roles.stream().sorted().map(Words::of).collect(Collectors.joining(", "));
    }

    Map<String, String> facts() {
        return new TreeMap<>(Map.of("Full name", fullName, "Roles", rolesText(), "Active", active ? "yes" : "no"));
    }
}
