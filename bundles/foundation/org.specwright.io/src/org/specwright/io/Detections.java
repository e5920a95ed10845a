package org.specwright.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.specwright.core.registry.Extension;
import org.specwright.core.spi.SpectraReader;
import org.specwright.io.spi.UnitGuess;

/** What an import detected. It fills as the import goes, so it also tells how far a failed one came. */
public final class Detections {

    /** The value found for a reader's setting, and the others that the file offers. */
    public record Detected(String value, List<String> choices) {}

    /** The names that a join with reference values left over on either side. */
    public record Unmatched(List<String> spectra, List<String> references) {
        /** See {@link NameMatches#propose}. */
        public Map<String, String> proposed() {
            return NameMatches.propose(spectra, references);
        }
    }

    private final Set<Extension<SpectraReader<Record>>> readers = new LinkedHashSet<>();
    private final Map<String, Detected> settings = new LinkedHashMap<>();
    private Unmatched unmatched = new Unmatched(List.of(), List.of());

    /** The readers that got a file, in the order of the files. */
    public List<Extension<SpectraReader<Record>>> readers() {
        return List.copyOf(readers);
    }

    /** By the key of the setting, from the first file that had it. A guessed unit is under {@link UnitGuess#KEY}. */
    public Map<String, Detected> settings() {
        return Collections.unmodifiableMap(settings);
    }

    public Unmatched unmatched() {
        return unmatched;
    }

    void chose(Extension<SpectraReader<Record>> reader) {
        readers.add(reader);
    }

    void detected(String setting, Detected found) {
        settings.putIfAbsent(setting, found);
    }

    void left(Unmatched names) {
        unmatched = names;
    }
}
