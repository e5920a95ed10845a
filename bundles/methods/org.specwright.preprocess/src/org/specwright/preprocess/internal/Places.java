package org.specwright.preprocess.internal;

import java.util.Arrays;
import org.specwright.core.data.Axis;
import org.specwright.core.text.Words;

/** Names places on an axis in messages. */
public final class Places {
    private Places() {}

    /** Such as "1100, 1102 nm". */
    public static String of(Axis axis, int... points) {
        return (Words.list(Arrays.stream(points).mapToObj(axis::label).toList()) + " "
                        + axis.unit().symbol())
                .strip();
    }
}
