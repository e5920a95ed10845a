package org.specwright.tests.project;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;

/** Small data for the tests of projects. */
public final class Fixtures {
    private Fixtures() {}

    /** Eight mixtures whose first point is the assay, with a missing reference and awkward names. */
    static DataSet mixtures() {
        double[] assay = {1, 2, 3, 4, 5, 6, 7, 8};
        Matrix values = Matrix.generate(8, 3, (row, point) -> switch (point) {
            case 0 -> assay[row];
            case 1 -> row * row % 5;
            default -> row % 3 / 4.0;
        });
        List<String> names = List.of("007", "Müller µ", "=1+1", "<b>x</b>", "a", "a", "b", "c");
        return new DataSet(
                new Spectra(Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104), Signal.ABSORBANCE, names, values),
                List.of(
                        new Column("assay", List.of("1", "2", "3", "4", "5", "6", "7", "<0.1")),
                        new Column("lot", Collections.nCopies(8, "01"))));
    }

    static Plan plan() {
        return Plan.of(Recipe.of("assay").withMethod(Call.parse("pls(components=3)")));
    }

    static Model model(Plan plan) {
        return Calibration.run(mixtures(), plan, "mixtures", Progress.NONE).model();
    }

    static DataSet withCell(DataSet data, String column, int row, String cell) {
        List<String> cells = new ArrayList<>(data.column(column).cells());
        cells.set(row, cell);
        return data.with(new Column(column, cells));
    }

    static List<String> names(List<Item> items) {
        return items.stream().map(Item::name).toList();
    }

    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    static void assertRefused(String expected, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
