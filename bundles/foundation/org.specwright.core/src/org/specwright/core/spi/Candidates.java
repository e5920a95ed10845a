package org.specwright.core.spi;

import java.util.stream.IntStream;

/** The equations with 1, 2, 3, ... components that one fit yields. A method with nothing to choose yields one. */
public interface Candidates {
    /** One or more; fewer than were asked for when the data hold no more. */
    int count();

    /** The equation with {@code components}, from 1 to {@link #count}. */
    Regression get(int components);

    /** The prediction of each candidate for one spectrum. Override it where that is quicker than one by one. */
    default double[] predictAll(double[] spectrum) {
        return IntStream.rangeClosed(1, count())
                .mapToDouble(k -> get(k).predict(spectrum))
                .toArray();
    }
}
