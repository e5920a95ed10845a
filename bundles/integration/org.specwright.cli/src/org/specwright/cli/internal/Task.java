package org.specwright.cli.internal;

/** A command whose arguments have been filled in. */
interface Task {
    /** Returns the exit code. */
    int run(Terminal terminal);
}
