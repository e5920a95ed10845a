package org.specwright.service;

import java.util.function.LongSupplier;

/** Lets so many requests a second pass, and as many at once after a rest. */
public final class RateLimit {
    private final double perSecond;
    private final LongSupplier nanoseconds;
    private double left;
    private long last;

    public RateLimit(int perSecond, LongSupplier nanoseconds) {
        this.perSecond = perSecond;
        this.nanoseconds = nanoseconds;
        left = perSecond;
        last = nanoseconds.getAsLong();
    }

    public synchronized boolean admits() {
        long now = nanoseconds.getAsLong();
        left = Math.min(perSecond, left + (now - last) * 1e-9 * perSecond);
        last = now;
        boolean admitted = left >= 1;
        left -= admitted ? 1 : 0;
        return admitted;
    }
}
