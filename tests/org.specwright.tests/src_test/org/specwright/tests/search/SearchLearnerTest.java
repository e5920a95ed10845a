package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.search.SearchLearner;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class SearchLearnerTest {
    private static final Learner SEARCH = new SearchLearner(List.of(), Optional.empty());
    private static final DataSet DATA = Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 10, 11), 18, 1, 1e-3);

    @Test
    void itsCrossValidationIsThatOfTheCommandRunWithoutEachFold(@TempDir Path folder) {
        LearningSet rows = LearningSet.of(DATA.spectra(), DATA.column("y").numbers());
        List<int[]> folds = rows.folds(2);

        double[] predicted =
                CrossValidation.predict(SEARCH, rows, folds, 1, Context.NONE).column(0);

        for (int[] heldOut : folds) {
            DataFiles.write(
                    DATA.select(Vectors.complement(heldOut, DATA.count())), folder.resolve("rest.csv"), Notes.NONE);
            DataFiles.write(DATA.select(heldOut), folder.resolve("held.csv"), Notes.NONE);
            Cli.done("auto", folder.resolve("rest.csv"), "--signal", "absorbance", "-o", folder.resolve("m.swmodel"));
            assertArrayEquals(
                    Cli.done("predict", folder.resolve("m.swmodel"), folder.resolve("held.csv"))
                            .numbers("predicted"),
                    Vectors.select(predicted, heldOut),
                    1e-9);
        }
    }
}
