package org.specwright.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.memory.Heap;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;

/** Treated spectra, shared between recipes that start with the same steps. Any thread may ask. */
final class TreatmentCache {
    private static final int MOST_CELLS = 4_000_000;
    private static final int LEAST_KEPT = 6;

    private final Training raw;
    private final Progress progress;
    private final long capacity;

    /** In the order of their last use. */
    private final Map<List<Call>, Training> kept = new LinkedHashMap<>(16, 0.75f, true);

    TreatmentCache(Training raw, Progress progress) {
        this.raw = raw;
        this.progress = progress;
        Matrix values = raw.spectra().values();
        capacity = Math.min(Heap.copiesToKeep(values), Math.max(LEAST_KEPT, MOST_CELLS / values.backingArray().length));
    }

    /** Refuses steps that cannot treat every row, since their error would be that of other samples. */
    Training after(List<Call> steps) {
        if (steps.isEmpty()) {
            return raw;
        }
        int last = steps.size() - 1;
        Spectra treated = Treatment.fit(List.of(steps.get(last)), shared(steps.subList(0, last)), Notes.NONE, progress)
                .calibration()
                .orRefuse("");
        return new Training(treated, raw.reference());
    }

    private Training shared(List<Call> steps) {
        synchronized (kept) {
            if (kept.containsKey(steps)) {
                return kept.get(steps);
            }
        }
        Training training = after(steps);
        synchronized (kept) {
            kept.put(steps, training);
            if (kept.size() > capacity) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return training;
    }
}
