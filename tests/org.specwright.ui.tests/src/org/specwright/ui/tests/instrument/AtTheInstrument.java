package org.specwright.ui.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.specwright.ui.instrument.Connected;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** What a user does in the Instrument perspective. */
public final class AtTheInstrument {
    private AtTheInstrument() {}

    /** Connects the simulator, as the process analyser, with one of its faults or with "none". */
    public static void connect(String fault) {
        connect("process", fault);
    }

    /** Connects the sound simulator, and takes channel 1 through its checklist. */
    public static void qualify() {
        connect("none");
        User.click("Run All Open");
        assertTrue(Widgets.text().contains("Ready to measure samples."));
    }

    static void connect(String build, String fault) {
        User.menu("View", "Instrument");
        if (Ui.get(Connected::current).isPresent()) {
            User.click("Disconnect");
        }
        User.choose("Driver", "Simulator");
        User.choose("Build", build);
        User.choose("Fault", fault);
        User.click("Connect");
    }
}
