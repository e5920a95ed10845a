package org.specwright.modelling;

import java.util.Optional;
import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;

/**
 * The treatment, fitted to {@code rows}, and what it makes of every row of the data.
 *
 * @param selection present once the treatment ends in chosen points
 */
record Prepared(int[] rows, Treatment treatment, Treated all, Optional<PointSelection> selection) {
    Prepared narrowedTo(PointSelection found) {
        Spectra offered = all.spectra();
        int[] points = found.chosen().points();
        Treatment longer = treatment.then(PointSelection.keeping(offered.axis(), points));
        return new Prepared(rows, longer, new Treated(narrowed(offered, points), all.failures()), Optional.of(found));
    }

    static Spectra narrowed(Spectra spectra, int[] points) {
        return new Spectra(
                spectra.axis().select(points),
                spectra.signal(),
                spectra.names(),
                spectra.values().selectColumns(points));
    }

    /** Every row after the steps, before any selection. */
    Spectra offered() {
        return selection.map(PointSelection::offered).orElse(all.spectra());
    }
}
