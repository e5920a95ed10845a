package org.specwright.tests.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.tests.Mixtures;

class PropertyScaleTest {
    private static final DataSet DATA = Mixtures.withReference(Mixtures.of(30, 1), y -> Math.pow(y - 9.7, 2));

    @ParameterizedTest
    @ValueSource(strings = {"", "center", "msc"})
    void theShortCutsGiveTheSquaresOfAModelOfTheRoots(String steps) {
        double[] roots = Mixtures.calibrate(
                        Mixtures.withReference(DATA, Math::sqrt), Mixtures.plan(steps, "pls(components=2)", "loo"))
                .crossValidated();

        Calibration own = Mixtures.calibrate(DATA, Mixtures.plan(steps, "pls(components=2,transform=sqrt)", "loo"));

        assertArrayEquals(
                Arrays.stream(roots).map(root -> Math.pow(Math.max(0, root), 2)).toArray(), own.crossValidated(), 1e-8);
        assertEquals(
                Vectors.norm(Vectors.minus(own.reference(), own.crossValidated())) / Math.sqrt(30),
                own.model().figures().secv(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt", "log"})
    void noResultIsNegativeWhereTheLinearOneIs(String scale) {
        DataSet empty = Mixtures.withRow(DATA, 0, value -> 0.2 * value);

        assertTrue(Mixtures.predict(model("pls(components=3)"), empty)[0] < 0);
        assertEquals(0.25, Mixtures.predict(model("pls(components=3,transform=" + scale + ")"), empty)[0], 0.25);
    }

    @ParameterizedTest
    @CsvSource({"sqrt, -0.5, no square root", "log, 0, no logarithm"})
    void aValueOutsideTheScaleIsRefusedByItsName(String scale, double value, String words) {
        double[] y = DATA.column("y").numbers();
        y[4] = value;

        String message = assertThrows(
                        InputException.class,
                        () -> Mixtures.calibrate(
                                DATA.with(Column.ofNumbers("y", y)),
                                Mixtures.plan("", "pls(transform=" + scale + ")", "loo")))
                .getMessage();

        assertTrue(message.contains("\"s5\"") && message.contains(words), message);
    }

    @Test
    void theFileNamesATransformOnlyWhereThereIsOne() {
        Model root = Model.of(model("pls(components=3,transform=sqrt)").document());

        assertEquals(
                "pls(components=3,max=15)",
                model("pls(components=3,transform=none)")
                        .document()
                        .child("method")
                        .text("call"));
        assertArrayEquals(
                Mixtures.predict(model("pls(components=3,transform=sqrt)"), DATA), Mixtures.predict(root, DATA));
        assertTrue(root.equation().coefficients().isEmpty());
    }

    private static Model model(String method) {
        return Mixtures.calibrate(DATA, Mixtures.plan("", method, "loo")).model();
    }
}
