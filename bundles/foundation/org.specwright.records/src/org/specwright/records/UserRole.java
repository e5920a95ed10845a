package org.specwright.records;

import java.util.EnumSet;
import java.util.Set;

/** An account has one or more of these. */
public enum UserRole {
    OPERATOR(Right.MEASURE),
    DEVELOPER(Right.MEASURE, Right.INSPECT, Right.DEVELOP),
    APPROVER(Right.INSPECT, Right.APPROVE),
    ADMINISTRATOR(Right.INSPECT, Right.ADMINISTER);

    private final Set<Right> rights;

    UserRole(Right... more) {
        rights = EnumSet.of(Right.ENTER, more);
    }

    boolean has(Right right) {
        return rights.contains(right);
    }
}
