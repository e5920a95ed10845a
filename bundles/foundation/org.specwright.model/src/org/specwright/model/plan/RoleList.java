package org.specwright.model.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;

/** Roles of single rows as text, {@code validation=2,5-9;outlier=14}. Rows count from 1 in the text, from 0 in code. */
public final class RoleList {
    private static final Pattern SPAN = Pattern.compile("\\s*([1-9]\\d{0,6})\\s*(?:-\\s*([1-9]\\d{0,6})\\s*)?");

    private RoleList() {}

    /** How many rows have each role, such as "155 calibration, 40 test". */
    public static String tally(List<Role> roles) {
        return Arrays.stream(Role.values())
                .filter(roles::contains)
                .map(role -> Collections.frequency(roles, role) + " " + role.text())
                .collect(Collectors.joining(", "));
    }

    public static SortedMap<Integer, Role> parse(String text) {
        SortedMap<Integer, Role> roles = new TreeMap<>();
        for (String part : text.split(";")) {
            if (part.isBlank()) {
                continue;
            }
            String[] sides = part.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank()) {
                throw unreadable(part);
            }
            Role role = Role.parse(sides[0]).orElseThrow(() -> unreadable(part));
            for (String span : sides[1].split(",", -1)) {
                for (int row : rows(span, part)) {
                    if (roles.getOrDefault(row, role) != role) {
                        throw new InputException("Row " + (row + 1) + " is given two roles.");
                    }
                    roles.put(row, role);
                }
            }
        }
        return roles;
    }

    /** The role of every row: the given one, or else that of the data. */
    public static List<Role> over(DataSet data, SortedMap<Integer, Role> roles) {
        if (!roles.isEmpty() && roles.lastKey() >= data.count()) {
            throw new InputException("A role is given for row " + (roles.lastKey() + 1) + ", but the data have "
                    + Words.count(data.count(), "row") + ".");
        }
        List<Role> all = new ArrayList<>(data.roles());
        roles.forEach(all::set);
        return List.copyOf(all);
    }

    /** Those of all roles that differ from the data's own. */
    public static SortedMap<Integer, Role> changed(DataSet data, List<Role> all) {
        List<Role> own = data.roles();
        SortedMap<Integer, Role> changed = new TreeMap<>();
        IntStream.range(0, own.size())
                .filter(row -> all.get(row) != own.get(row))
                .forEach(row -> changed.put(row, all.get(row)));
        return changed;
    }

    public static String text(SortedMap<Integer, Role> roles) {
        return Arrays.stream(Role.values())
                .filter(roles::containsValue)
                .map(role -> role.text() + "="
                        + spans(roles.keySet().stream()
                                .filter(row -> roles.get(row) == role)
                                .toList()))
                .collect(Collectors.joining(";"));
    }

    public static String text(List<Role> all) {
        SortedMap<Integer, Role> byRow = new TreeMap<>();
        IntStream.range(0, all.size()).forEach(row -> byRow.put(row, all.get(row)));
        return text(byRow);
    }

    private static int[] rows(String span, String part) {
        Matcher ends = SPAN.matcher(span);
        if (!ends.matches()) {
            throw unreadable(part);
        }
        int first = Integer.parseInt(ends.group(1));
        int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
        if (last < first) {
            throw unreadable(part);
        }
        return IntStream.range(first - 1, last).toArray();
    }

    private static String spans(List<Integer> rows) {
        StringJoiner spans = new StringJoiner(",");
        int start = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i + 1 == rows.size() || rows.get(i + 1) != rows.get(i) + 1) {
                spans.add((rows.get(start) + 1) + (start == i ? "" : "-" + (rows.get(i) + 1)));
                start = i + 1;
            }
        }
        return spans.toString();
    }

    private static InputException unreadable(String part) {
        return new InputException("\"" + part.strip() + "\" does not give rows a role. Write it like "
                + "validation=2,5-9;outlier=14, with rows counted from 1.");
    }
}
