package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Significance;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Note;
import org.specwright.core.data.Role;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Correction;
import org.specwright.report.Reports;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.Sheets;

/**
 * Models on the same samples.
 *
 * @param own the index of the entry that the editor would publish
 * @param ofCorrection the notes from fitting the correction
 */
record Outcome(Samples.Read read, Comparison comparison, int own, List<Note> cautions, List<String> ofCorrection) {
    Comparison.Entry entry() {
        return comparison.entries().get(own);
    }

    boolean compares() {
        return comparison.entries().size() > 1;
    }

    boolean corrects() {
        return own > 0;
    }

    List<Headline.Tile> tiles() {
        Validation validation = entry().validation();
        Figures figures = validation.figures();
        String whose = "Of " + entry().name();
        return List.of(
                new Headline.Tile("Samples", String.valueOf(figures.count()), "Rows: " + validation.set()),
                Headline.Tile.of(corrects() ? "RMSEP, corrected" : "RMSEP", figures.error(), whose + ", bias included"),
                Headline.Tile.of(
                        "Bias" + mark(validation.biasTest()), figures.bias(), whose + "; " + validation.biasTest()),
                Headline.Tile.of(
                        "Slope" + mark(validation.slopeTest()), figures.slope(), whose + "; " + validation.slopeTest()),
                Headline.Tile.of("R²P", figures.explained(), whose + "; below 0 where the mean would predict better"),
                Headline.Tile.of("RPD", figures.rpd(), whose),
                new Headline.Tile(
                        "Flagged", String.valueOf(validation.outlierCount()), "Unlike the calibration spectra"));
    }

    String verdict() {
        return compares() ? String.join(" ", comparison.verdict()) : "";
    }

    /** What there is to say of the correction comes last, so that it pushes no warning out of sight. */
    List<Note> advice() {
        Stream<Note> onResults =
                Advice.on(entry().validation()).stream().map(advice -> compares() ? advice.in(entry().name()) : advice);
        Stream<String> line = entry().validation().model().correction().map(Correction::description).stream();
        return Stream.concat(
                        onResults, Stream.concat(line, ofCorrection.stream()).map(Note::of))
                .toList();
    }

    Sheet samples() {
        Validation validation = entry().validation();
        List<SheetColumn> columns = new ArrayList<>(List.of(Sheets.samples(validation.predictions())));
        List<Role> all = read.data().roles();
        List<String> roles = Arrays.stream(validation.rows())
                .mapToObj(row -> read.roleOf(row, all, validation.model()))
                .toList();
        if (Set.copyOf(roles).size() > 1) {
            columns.add(SheetColumn.text("Role", roles));
        }
        columns.addAll(Sheets.agreement(validation.reference(), validation.predicted()));
        comparison.entries().stream()
                .filter(other -> other != entry())
                .forEach(other -> columns.add(SheetColumn.figures(
                        corrects() && other == comparison.entries().get(0) ? "Uncorrected" : "By " + other.name(),
                        other.validation().predicted())));
        columns.addAll(Sheets.doubts(validation.predictions()));
        return new Sheet(validation.rows(), columns);
    }

    String report() {
        List<Note> notes = Stream.of(
                        cautions.stream(),
                        comparison.notes().stream(),
                        ofCorrection.stream().map(Note::of))
                .flatMap(each -> each)
                .toList();
        if (compares()) {
            return Reports.comparison(comparison.with(notes), RebuildCommand::of);
        }
        Validation only = entry().validation();
        return Reports.validation(
                new Validation(
                        only.model(),
                        only.origin(),
                        only.set(),
                        only.rows(),
                        only.reference(),
                        only.predictions(),
                        notes),
                RebuildCommand.of(only.model()));
    }

    private static String mark(Significance test) {
        return test.isSignificant() ? ", significant" : "";
    }
}
