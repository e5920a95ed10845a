package org.specwright.testkit;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** One sentence of a contract, and its check. */
record Clause(String sentence, Executable check) {
    /** Maven numbers dynamic tests and drops their names, so a failure repeats the sentence. */
    DynamicTest test(String subject) {
        String name = subject + ": " + sentence;
        return DynamicTest.dynamicTest(name, () -> {
            try {
                check.execute();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Not true of " + name + ". " + e.getMessage(), e);
            }
        });
    }
}
