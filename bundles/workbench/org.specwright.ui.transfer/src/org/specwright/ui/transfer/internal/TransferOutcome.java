package org.specwright.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Progress;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.plot.Plot;
import org.specwright.report.TransferReport;
import org.specwright.standardisation.SampleResults;
import org.specwright.standardisation.Score;
import org.specwright.standardisation.TransferCurves;
import org.specwright.standardisation.TransferPlots;
import org.specwright.standardisation.TransferSamples;
import org.specwright.standardisation.TransferTable;
import org.specwright.standardisation.Transferred;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline.Tile;
import org.specwright.ui.model.SampleSource;

/**
 * A finished transfer, and all that the editor shows of it.
 *
 * @param second the source whose rows the plots name
 * @param known the curves, once they have been worked out
 */
record TransferOutcome(
        Transferred transferred,
        SampleSource second,
        Optional<Validation> test,
        List<Optional<Plot>> plots,
        Sheet samples,
        List<String> notes,
        AtomicReference<Optional<TransferCurves>> known) {
    static TransferOutcome of(Request request, Progress progress) {
        List<String> notes = new ArrayList<>();
        Transferred transferred = Transferred.run(request.job(notes::add, progress), request.method(), progress);
        notes.addAll(Wording.texts(transferred.notes()));
        TransferPlots plots = new TransferPlots(transferred);
        Optional<SampleResults> results = SampleResults.of(transferred);
        return new TransferOutcome(
                transferred,
                request.secondary().orElseThrow().source(),
                transferred.test(),
                List.of(
                        Optional.of(plots.spectraBefore()),
                        Optional.of(plots.spectraAfter()),
                        Optional.of(plots.differences()),
                        results.map(plots::agreement)),
                sheet(transferred.samples(), results),
                notes,
                new AtomicReference<>(Optional.empty()));
    }

    List<Tile> tiles() {
        Score chosen = transferred.chosen();
        List<Tile> tiles = new ArrayList<>();
        tiles.add(
                Tile.of(TransferTable.measure(transferred), chosen.expected(), TransferTable.convention(transferred)));
        tiles.add(Tile.of(
                "Without transfer",
                transferred.withoutTransfer().expected(),
                "The same figure for the model as it is."));
        if (transferred.model() instanceof Model) {
            tiles.add(Tile.of("First instrument", chosen.ownError(), "The model's own standard error."));
        }
        tiles.add(new Tile(
                "Transfer samples",
                String.valueOf(transferred.samples().count()),
                "Test samples and outliers take no part."));
        test.ifPresent(found -> {
            tiles.add(Tile.of(
                    "RMSEP, test",
                    found.figures().error(),
                    "On " + Words.count(found.rows().length, "test sample") + " of the second instrument."));
            tiles.add(new Tile(
                    "Within interval",
                    Math.round(100 * found.coverage()) + " %",
                    "Test samples whose reference value lies within the 95 % interval."));
        });
        return tiles;
    }

    TransferCurves curves(Progress progress) {
        TransferCurves found = known.get().orElseGet(() -> TransferCurves.of(transferred, progress));
        known.set(Optional.of(found));
        return found;
    }

    String report(Progress progress) {
        return new TransferReport(
                        transferred,
                        curves(progress),
                        RebuildCommand.of(transferred.model(), "transferred." + ModelFile.EXTENSION))
                .html();
    }

    private static Sheet sheet(TransferSamples samples, Optional<SampleResults> found) {
        TransferSamples.Side second = samples.secondary();
        List<SheetColumn> columns = new ArrayList<>(
                List.of(SheetColumn.text("Sample", second.spectra().names())));
        found.ifPresent(results -> {
            columns.add(SheetColumn.figures("Reference", second.reference()));
            if (samples.paired()) {
                columns.add(SheetColumn.figures("First", results.targetAfter()));
            }
            results.before().ifPresent(before -> columns.add(SheetColumn.figures("Second, before", before)));
            columns.add(SheetColumn.figures("Second, after", results.after()));
            columns.add(SheetColumn.figures(
                    samples.paired() ? "After − first" : "After − reference",
                    Vectors.minus(results.after(), results.targetAfter())));
        });
        return new Sheet(second.rows(), columns);
    }
}
