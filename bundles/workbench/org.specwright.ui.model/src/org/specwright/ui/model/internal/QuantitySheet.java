package org.specwright.ui.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.model.Model;
import org.specwright.model.result.Prediction;
import org.specwright.report.ResultCsv;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Sheets;

/**
 * What a model makes of some spectra.
 *
 * @param validation present if the spectra came with reference values
 * @param nearest for each spectrum, the nearest calibration samples of a local model; none for any other
 */
record QuantitySheet(
        Model model,
        DataSet data,
        List<Prediction> all,
        Optional<Validation> validation,
        List<String> nearest,
        List<String> notes)
        implements PredictionSheet {
    static QuantitySheet of(Model model, SampleSource.Reading reading, String source, Progress progress) {
        Set<String> notes = new LinkedHashSet<>();
        DataSet data = reading.read(model, notes::add, progress);
        List<Prediction> all = model.predict(data.spectra(), notes::add, progress);
        Optional<Validation> validation = Optional.empty();
        if (data.find(model.property()).filter(Column::isNumeric).isPresent()) {
            try {
                Validation checked = Validation.run(model, data, source, progress);
                Wording.texts(checked.notes()).stream()
                        .filter(note -> !notes.contains(note))
                        .forEach(note -> notes.add("RMSEP: " + note));
                validation = Optional.of(checked);
            } catch (InputException e) {
                notes.add("There is no RMSEP. " + e.getMessage());
            }
        }
        all.stream()
                .flatMap(each -> each.flags().stream())
                .distinct()
                .sorted()
                .forEach(flag -> notes.add(Words.capitalised(flag.label()) + ". " + flag.meaning()));
        return new QuantitySheet(
                model, data, all, validation, nearest(model, data.spectra(), all, progress), List.copyOf(notes));
    }

    private static List<String> nearest(Model model, Spectra spectra, List<Prediction> all, Progress progress) {
        int[] usable = IntStream.range(0, all.size())
                .filter(row -> all.get(row).isUsable())
                .limit(1)
                .toArray();
        if (usable.length == 0
                || Neighbourhoods.of(
                                model,
                                model.treat(spectra.select(usable), Notes.NONE, progress)
                                        .treated(),
                                0)
                        .isEmpty()) {
            return List.of();
        }
        Treated treated = model.treat(spectra, Notes.NONE, progress).treated();
        return IntStream.range(0, all.size())
                .parallel()
                .mapToObj(row -> {
                    progress.checkCancelled();
                    return Neighbourhoods.nearest(Neighbourhoods.of(model, treated, row));
                })
                .toList();
    }

    @Override
    public List<Headline.Tile> tiles() {
        List<Headline.Tile> tiles = new ArrayList<>();
        tiles.add(new Headline.Tile("Spectra", String.valueOf(all.size()), ""));
        long flagged = all.stream().filter(each -> !each.flags().isEmpty()).count();
        tiles.add(new Headline.Tile("Flagged", String.valueOf(flagged), "Results to be doubted or acted on"));
        validation.ifPresent(set -> {
            String rows = "On " + Words.count(set.rows().length, "sample") + " with a reference value";
            tiles.add(Headline.Tile.of("RMSEP", set.figures().error(), rows));
            tiles.add(Headline.Tile.of("Bias", set.figures().bias(), rows));
        });
        return tiles;
    }

    @Override
    public Sheet sheet() {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                Sheets.samples(all),
                Sheets.figures("Predicted", all, Prediction::predicted),
                Sheets.figures("Lower 95 %", all, Prediction::lower),
                Sheets.figures("Upper 95 %", all, Prediction::upper)));
        data.find(model.property())
                .ifPresent(column -> columns.add(SheetColumn.figures("Reference", column.numbers())));
        columns.addAll(Sheets.doubts(all));
        if (!nearest.isEmpty()) {
            columns.add(SheetColumn.text("Nearest calibration samples", nearest));
        }
        return Sheet.of(columns);
    }

    @Override
    public void write(OutputStream out) throws IOException {
        ResultCsv.write(model.table(), model.resultsOf(all, data.spectra().names()), out);
    }
}
