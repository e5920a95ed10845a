package org.specwright.routine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.specwright.core.InputException;

/**
 * How an operator takes the samples of one run.
 *
 * @param fields values of the laboratory's fields, for every sample; a blank one leaves what a file says
 * @param scans how many the instrument takes of each sample, to be averaged
 * @param beforeScan hears the number of each scan after the first, and may wait for the cup to be refilled
 */
public record Sampling(Map<String, String> fields, int scans, IntConsumer beforeScan) {
    public static final Sampling PLAIN = new Sampling(Map.of(), 1, scan -> {});

    private static final int MOST_SCANS = 100;

    public Sampling {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        if (scans < 1 || scans > MOST_SCANS) {
            throw new InputException("The number of scans must lie between 1 and " + MOST_SCANS + ".");
        }
    }
}
