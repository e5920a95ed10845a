package org.specwright.ui.transfer.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.plot.Plot;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.transfer.Measured;
import org.specwright.modelling.transfer.SampleChoice;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;

/** Which samples to measure on the second instrument, as work for any thread. */
record Suggestion(String rule, int count) {

    /** @param plot where the suggested samples lie among all */
    record Found(Sheet sheet, Plot plot) {}

    Found find(Request request, Progress progress) {
        Calibrated model = request.original(progress);
        Measured first = request.first(Notes.NONE, progress);
        int[] rows = SampleChoice.suggest(model, first, rule, count, Notes.NONE);
        List<SheetColumn> columns = List.of(
                SheetColumn.text("Sample", first.data().spectra().select(rows).names()));
        return new Found(new Sheet(rows, columns), SampleChoice.plot(model, first, rows));
    }
}
