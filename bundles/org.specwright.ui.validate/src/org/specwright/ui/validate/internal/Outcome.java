package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.modelling.Advice;
import org.specwright.modelling.Comparison;
import org.specwright.modelling.Figures;
import org.specwright.modelling.Significance;
import org.specwright.modelling.Validation;
import org.specwright.report.Reports;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.Sheets;

/**
 * Models on the same samples.
 *
 * @param own the index of the entry that the editor would publish
 */
record Outcome(Samples.Read read, Comparison comparison, int own, List<Advice> cautions) {
    Comparison.Entry entry() {
        return comparison.entries().get(own);
    }

    boolean compares() {
        return comparison.entries().size() > 1;
    }

    List<Headline.Tile> tiles() {
        Validation validation = entry().validation();
        Figures figures = validation.figures();
        String whose = "Of " + entry().name();
        return List.of(
                new Headline.Tile("Samples", String.valueOf(figures.count()), "Rows: " + validation.set()),
                Headline.Tile.of(own > 0 ? "SEP, corrected" : "SEP", figures.error(), whose + ", bias included"),
                Headline.Tile.of(
                        "Bias" + mark(validation.biasTest()), figures.bias(), whose + "; " + validation.biasTest()),
                Headline.Tile.of(
                        "Slope" + mark(validation.slopeTest()), figures.slope(), whose + "; " + validation.slopeTest()),
                Headline.Tile.of("R²P", figures.r2(), whose),
                Headline.Tile.of("RPD", figures.rpd(), whose),
                new Headline.Tile(
                        "Flagged", String.valueOf(validation.outlierCount()), "Unlike the calibration spectra"));
    }

    String verdict() {
        return compares() ? String.join(" ", comparison.verdict()) : "";
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        entry().validation().model().correction().ifPresent(line -> notes.add(line.description()));
        notes.addAll(comparison.notes());
        return notes;
    }

    List<Advice> advice() {
        return Advice.on(entry().validation()).stream()
                .map(advice -> compares() ? new Advice(advice.level(), entry().name() + ": " + advice.text()) : advice)
                .toList();
    }

    Sheet samples() {
        Validation validation = entry().validation();
        List<SheetColumn> columns = new ArrayList<>(List.of(Sheets.samples(validation.predictions())));
        List<Role> roles = read.data().roles();
        if (read.data().find(DataSet.SET_COLUMN).isPresent()) {
            columns.add(SheetColumn.text(
                    "Role",
                    Arrays.stream(validation.rows())
                            .mapToObj(row -> roles.get(row).text())
                            .toList()));
        }
        columns.addAll(Sheets.agreement(validation.reference(), validation.predicted()));
        comparison.entries().stream()
                .filter(other -> other != entry())
                .forEach(other -> columns.add(SheetColumn.figures(
                        "By " + other.name(), other.validation().predicted())));
        columns.addAll(Sheets.doubts(validation.predictions()));
        return new Sheet(validation.rows(), columns);
    }

    String report() {
        List<String> notes = Stream.concat(cautions.stream().map(Advice::text), comparison.notes().stream())
                .toList();
        if (compares()) {
            return Reports.comparison(new Comparison(comparison.entries(), notes));
        }
        Validation only = entry().validation();
        return Reports.validation(new Validation(
                only.model(), only.origin(), only.set(), only.rows(), only.reference(), only.predictions(), notes));
    }

    private static String mark(Significance test) {
        return test.isSignificant() ? ", significant" : "";
    }
}
