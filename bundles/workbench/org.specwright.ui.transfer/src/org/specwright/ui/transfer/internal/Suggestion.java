package org.specwright.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.model.Calibrated;
import org.specwright.plot.Plot;
import org.specwright.project.TransferChoices;
import org.specwright.standardisation.InstrumentData;
import org.specwright.standardisation.SampleChoice;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.SampleSource;

/**
 * Which samples to measure on the second instrument.
 *
 * @param data those of the first, which the rows of the sheet and the plot belong to
 * @param plot where the suggested samples lie among all
 */
record Suggestion(SampleSource source, DataSet data, Sheet sheet, Plot plot, String coverage) {
    static Suggestion find(Request request, TransferChoices choices, Progress progress) {
        Calibrated model = request.chooser(progress);
        InstrumentData first = request.first(Notes.NONE, progress);
        SampleChoice choice = new SampleChoice(model, first, Notes.NONE);
        int[] rows = choice.suggest(choices.rule(), choices.count(), Notes.NONE);
        int[] order = choice.inOrder(rows);
        DataSet chosen = first.data().select(order);
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text("Sample", chosen.spectra().names()),
                SheetColumn.of(Column.ofNumbers(
                        "Order",
                        IntStream.rangeClosed(1, order.length).asDoubleStream().toArray()))));
        chosen.columns().forEach(column -> columns.add(SheetColumn.of(column)));
        return new Suggestion(
                request.primary().orElseThrow().source(),
                first.data(),
                new Sheet(order, columns),
                choice.plot(rows),
                choice.coverage(rows).orElse(""));
    }
}
