package org.specwright.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a row is used for in building a model. */
public enum Role {
    CALIBRATION("cal", "calib", "train", "training", ""),
    VALIDATION("val", "valid", "validate"),
    /** Takes no part in fitting or in any choice. */
    TEST("testing"),
    /** Left out of everything. */
    OUTLIER("excluded", "exclude"),
    /** A sample that a qualification model must reject. */
    NEGATIVE;

    private final List<String> otherSpellings;

    Role(String... otherSpellings) {
        this.otherSpellings = List.of(otherSpellings);
    }

    /** The word in a {@code set} column. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The role that a cell names; an empty cell means calibration. */
    public static Optional<Role> parse(String cell) {
        String word = cell.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(role -> role.text().equals(word) || role.otherSpellings.contains(word))
                .findFirst();
    }

    /** The rows that have this role. */
    public int[] rowsIn(List<Role> roles) {
        return IntStream.range(0, roles.size())
                .filter(row -> roles.get(row) == this)
                .toArray();
    }
}
