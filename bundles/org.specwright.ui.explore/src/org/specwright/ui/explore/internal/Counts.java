package org.specwright.ui.explore.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.specwright.core.data.Role;

/** How many samples have each role, in words. */
final class Counts {
    private Counts() {}

    /** Such as "155 calibration, 40 validation". */
    static String of(List<Role> roles) {
        return Arrays.stream(Role.values())
                .filter(roles::contains)
                .map(role -> Collections.frequency(roles, role) + " " + role.text())
                .collect(Collectors.joining(", "));
    }
}
