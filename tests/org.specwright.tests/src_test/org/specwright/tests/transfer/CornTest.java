package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From m5 to mp5. The baselines are NumPy's RMSEP for moisture, oil, protein and starch on the same split. */
class CornTest {

    private static final Map<String, Case> CASES = new HashMap<>();

    @ParameterizedTest
    @CsvSource({
        "ds, 1.1, 0.218, 0.138, 0.193, 0.595",
        "pds(window=3), 1.1, 0.202, 0.114, 0.173, 0.405",
        "osc(components=3), 1.2, 0.179, 0.106, 0.165, 0.303",
        "osc(algorithm=fearn), 1.2, 0.179, 0.106, 0.165, 0.303",
        "robust-spa(max=30), 1.2, 0.262, 0.090, 0.165, 0.371",
        "auto, 1.0, 0.202, 0.114, 0.173, 0.405"
    })
    void theGeometricMeanOfSepKeepsUpWithTheBaseline(
            String method, double allowed, double moisture, double oil, double protein, double starch) {
        double product = 1;
        for (String property : Case.CORN_PROPERTIES) {
            Case corn = CASES.computeIfAbsent(property, Case::corn);
            product *= corn.test(corn.transfer(method, !method.equals("auto")).model())
                    .figures()
                    .error();
        }
        double ratio = Math.pow(product / (moisture * oil * protein * starch), 0.25);
        assertTrue(ratio <= allowed, "ratio " + ratio);
    }
}
