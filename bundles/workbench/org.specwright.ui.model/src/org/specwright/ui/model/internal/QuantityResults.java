package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.model.figures.ModelFigures;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.Sheets;

/**
 * A calibration laid out for the editor, off the UI thread.
 *
 * @param complete false while the expected error and the warnings are still to come
 */
record QuantityResults(
        Calibration calibration,
        boolean complete,
        List<Headline.Tile> tiles,
        List<Note> advice,
        Sheet figures,
        Sheet samples) {
    static QuantityResults of(Calibration calibration, boolean complete) {
        List<SheetColumn> columns = new ArrayList<>(List.of(names(calibration.data()), parts(calibration)));
        columns.addAll(Sheets.agreement(calibration.reference(), calibration.unseenPredictions()));
        columns.addAll(Sheets.doubts(calibration.predictions(), calibration.suspects()));
        return new QuantityResults(
                calibration,
                complete,
                tiles(calibration, complete),
                Advice.on(calibration),
                Sheets.of(FigureTable.of(calibration)),
                Sheet.of(columns));
    }

    /** The columns of the sample table that need no model. */
    static List<SheetColumn> roles(DataSet data, List<Role> roles) {
        return List.of(names(data), SheetColumn.text("Role", roles, Role::text));
    }

    private static SheetColumn names(DataSet data) {
        return SheetColumn.text("Sample", data.spectra().names());
    }

    /** A row without a reference value takes no part, whatever its set. */
    private static SheetColumn parts(Calibration calibration) {
        List<Role> roles = calibration.roles();
        double[] reference = calibration.reference();
        int[] refitted = calibration.beforeRefit().map(Validation::rows).orElse(new int[0]);
        return SheetColumn.text(
                "Role",
                IntStream.range(0, roles.size())
                        .mapToObj(row -> Double.isNaN(reference[row]) && roles.get(row) != Role.OUTLIER
                                ? "no value"
                                : (Arrays.binarySearch(refitted, row) >= 0 ? "validation, then " : "")
                                        + roles.get(row).text())
                        .toList());
    }

    private static List<Headline.Tile> tiles(Calibration calibration, boolean complete) {
        ModelFigures figures = calibration.model().figures();
        List<Headline.Tile> tiles = new ArrayList<>();
        calibration
                .selection()
                .ifPresent(selection -> tiles.add(new Headline.Tile(
                        "Variables",
                        String.valueOf(selection.chosen().points().length),
                        "Chosen among " + selection.offered().axis())));
        int members = calibration.model().memberAxes().size();
        if (members > 0) {
            tiles.add(new Headline.Tile("Members", String.valueOf(members), "Recipes whose predictions are combined"));
        }
        figures.complexity()
                .forEach((heading, value) -> tiles.add(new Headline.Tile(
                        heading,
                        value,
                        (members > 0 ? "That of member 1. " : "")
                                + "Click in the plot of the error to choose another value")));
        if (figures.crossValidation().isPresent()) {
            tiles.add(new Headline.Tile(
                    FigureTable.EXPECTED,
                    complete
                            ? Numbers.figure(calibration.model().expectedError().orElse(Double.NaN))
                            : "…",
                    FigureTable.EXPECTED_MEANING));
        }
        tiles.add(Headline.Tile.of("SEC", figures.sec(), "Standard error of calibration"));
        figures.crossValidation().ifPresent(folds -> {
            tiles.add(Headline.Tile.of(
                    "RMSECV", folds.error(), "Root mean square error of cross-validation, bias included"));
            tiles.add(
                    Headline.Tile.of(
                            "R²CV",
                            folds.explained(),
                            "The share of the variance that cross-validation explains; below 0 where the mean would predict better"));
            tiles.add(Headline.Tile.of(
                    "RPD", folds.rpd(), "Standard deviation of the reference values, divided by RMSECV"));
        });
        Stream.of(calibration.validation(), calibration.test())
                .flatMap(Optional::stream)
                .forEach(set -> tiles.add(Headline.Tile.of(
                        "RMSEP, " + set.set(),
                        set.figures().error(),
                        "Root mean square error of prediction on the " + set.set() + " rows, bias included")));

        return tiles;
    }
}
