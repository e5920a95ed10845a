package org.specwright.core;

/** Takes what the user should know about work that succeeded: what was assumed, capped or left out. */
@FunctionalInterface
public interface Notes {
    /** For repeats of work whose notes were already given. */
    Notes NONE = sentence -> {};

    void add(String sentence);
}
