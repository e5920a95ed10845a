package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Step;

/** The simulator, with its records in a folder. */
public final class Simulated {
    private Simulated() {}

    public static Instrument connect(Path home, String settings) {
        return connect(home, settings, Clock.systemUTC());
    }

    static Instrument connect(Path home, String settings, Clock clock) {
        return Instrument.connect(Call.parse("simulator(" + settings + ")"), home, clock, Notes.NONE, Progress.NONE);
    }

    /** With every required step of channel 1 passed. */
    public static Instrument qualified(Path home, String settings) {
        Instrument instrument = connect(home, settings);
        instrument.qualify(1, instruction -> {}, Progress.NONE);
        assertEquals(Optional.empty(), instrument.checklist(1).refusal());
        return instrument;
    }

    static Check run(Instrument instrument, Step step) {
        return instrument.run(step, 1, instruction -> {}, Progress.NONE);
    }

    static String refusal(Instrument instrument, int channel) {
        return assertThrows(InputException.class, () -> instrument.measure(channel, "S", Progress.NONE))
                .getMessage();
    }

    static void assertSays(String expected, String message) {
        assertTrue(message.contains(expected), message);
    }
}
