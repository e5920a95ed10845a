package org.specwright.model.limits;

import org.specwright.core.arithmetic.Values;

/** {@link Distances} as arithmetic. */
public record WrittenDistances(Values t2, Values q, Values nnd) {
    /** As {@link DistanceLimits#multiple}. */
    public Values multiple(DistanceLimits limits) {
        return t2.over(limits.t2())
                .max(limits.q() > 0 ? q.over(limits.q()) : Values.constant(0))
                .max(limits.nnd() > 0 ? nnd.over(limits.nnd()).squared() : Values.constant(0));
    }
}
