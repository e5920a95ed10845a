package org.specwright.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;

/**
 * What the user settles about an import. Whatever is left empty is detected.
 *
 * @param reader the id of the reader
 * @param settings the reader's settings, as typed
 * @param unit what the axis positions are; they are not converted
 * @param signal what the values are; they are not converted
 * @param resample whether files on different axes are put on the first one's
 * @param references a table whose rows are joined by sample name
 * @param acceptsMatches whether the user has confirmed the {@link NameMatches} between its names and the spectra's
 */
public record ImportOptions(
        Optional<String> reader,
        Map<String, String> settings,
        Optional<AxisUnit> unit,
        Optional<Signal> signal,
        boolean resample,
        Optional<Path> references,
        boolean acceptsMatches) {

    /** The flag of a reader whose files can hold spectra on different axes. Asking to resample sets it. */
    public static final String RESAMPLE = "resample";

    public static final ImportOptions NONE = new ImportOptions(
            Optional.empty(), Map.of(), Optional.empty(), Optional.empty(), false, Optional.empty(), false);

    public ImportOptions {
        settings = Map.copyOf(settings);
    }

    public ImportOptions withReader(String id) {
        return new ImportOptions(Optional.of(id), settings, unit, signal, resample, references, acceptsMatches);
    }

    public ImportOptions withSetting(String key, String value) {
        Map<String, String> more = new HashMap<>(settings);
        more.put(key, value);
        return new ImportOptions(reader, more, unit, signal, resample, references, acceptsMatches);
    }

    public ImportOptions withUnit(AxisUnit given) {
        return new ImportOptions(reader, settings, Optional.of(given), signal, resample, references, acceptsMatches);
    }

    public ImportOptions withSignal(Signal given) {
        return new ImportOptions(reader, settings, unit, Optional.of(given), resample, references, acceptsMatches);
    }

    public ImportOptions withResampling() {
        return new ImportOptions(reader, settings, unit, signal, true, references, acceptsMatches);
    }

    public ImportOptions withReferences(Path table) {
        return new ImportOptions(reader, settings, unit, signal, resample, Optional.of(table), acceptsMatches);
    }
}
