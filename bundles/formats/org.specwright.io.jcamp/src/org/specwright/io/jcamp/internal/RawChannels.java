package org.specwright.io.jcamp.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Blocks;
import org.specwright.io.spi.Doubt;
import org.specwright.io.spi.Scan;

/** Linked blocks that are the sample, the dark and the reference of one measurement, whatever unit each claims. */
record RawChannels(Scan sample, Scan dark, Scan reference) {

    private static final String ALL = "all";
    private static final Pattern TITLE =
            Pattern.compile("(?i)(?:.*\\W)?(processed|sample|dark|reference)(?: spectrum)?");

    /** A ratio in percent stays below this, and counts do not. */
    private static final double COUNTS = 200;

    static Optional<RawChannels> among(List<Scan> scans) {
        Map<String, Scan> byRole = new HashMap<>();
        for (Scan scan : scans) {
            Matcher title = TITLE.matcher(scan.name());
            if (title.matches() && scan.grid().sameAs(scans.get(0).grid())) {
                byRole.put(title.group(1).toLowerCase(Locale.ROOT).replace("processed", "sample"), scan);
            }
        }
        Scan sample = byRole.get("sample");
        Scan dark = byRole.get("dark");
        Scan reference = byRole.get("reference");
        return sample == null || dark == null || reference == null || scans.size() != 3 || level(reference) < COUNTS
                ? Optional.empty()
                : Optional.of(new RawChannels(sample, dark, reference));
    }

    /** All three with their roles, or the result that the user asked for. */
    List<Scan> read(String block, Source source) {
        Signal result = sample.signal() == Signal.UNKNOWN || sample.signal() == Signal.COUNTS
                ? Signal.TRANSMITTANCE
                : sample.signal();
        boolean counted = level(sample) >= Math.min(COUNTS, Math.max(COUNTS / 2, level(dark)));
        String chosen = Blocks.choose(source, "block", block.isBlank() ? ALL : block, List.of(ALL, Words.of(result)));
        if (!chosen.equals(ALL)) {
            sample.facts().scale(counted && result != Signal.ABSORBANCE ? "%" : "");
            return List.of(
                    new Scan("", sample.grid(), result, counted ? computed(result) : sample.values(), sample.facts()));
        }
        if (block.isBlank() && counted) {
            source.notes()
                    .add(Doubt.between(
                            "The three spectra are no samples, but the counts of sample, dark and reference of one measurement. All were read as counts. Say whether to read all, or the "
                                    + Words.of(result) + " that they give.",
                            "block",
                            ALL,
                            Words.of(result)));
        }
        return List.of(
                withRole(sample, "sample", counted ? Signal.COUNTS : result, source),
                withRole(dark, "dark", Signal.COUNTS, source),
                withRole(reference, "reference", Signal.COUNTS, source));
    }

    private double[] computed(Signal result) {
        return IntStream.range(0, sample.values().length)
                .mapToDouble(i ->
                        (sample.values()[i] - dark.values()[i]) / (reference.values()[i] - dark.values()[i]))
                .map(ratio -> result == Signal.ABSORBANCE ? -Math.log10(ratio) : 100 * ratio)
                .toArray();
    }

    private static Scan withRole(Scan scan, String role, Signal signal, Source source) {
        return new Scan(
                source.stem() + " " + role,
                scan.grid(),
                signal,
                scan.values(),
                scan.facts().add("channel", role));
    }

    private static double level(Scan scan) {
        return Arrays.stream(scan.values()).sorted().toArray()[scan.values().length / 2];
    }
}
