package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Progress;
import org.specwright.standardisation.Transferred;

/** Prints the table of docs/transfer.md. It takes minutes, so it runs only when asked for. */
@EnabledIfEnvironmentVariable(named = "SPECWRIGHT_STUDIES", matches = ".+")
class TransferStudyTest {

    @Test
    void autoBeatsNoTransferOnCorn() {
        for (String property : Case.CORN_PROPERTIES) {
            Case corn = Case.corn(property);
            for (String method : List.of(
                    "ds", "pds(window=3)", "osc(algorithm=wold)", "osc(algorithm=fearn)", "robust-spa(max=30)")) {
                report("corn " + property, corn, method, true);
            }
            compare("corn " + property, corn);
        }
    }

    @Test
    void eitherOscBeatsNoTransferOnTheValidationRowsAndOnAThirdInstrument() {
        for (String property : Case.CORN_PROPERTIES) {
            Case second = Case.corn(property);
            Case third = Case.corn(property, "mp6");
            for (String method : List.of("osc(algorithm=wold)", "osc(algorithm=fearn)")) {
                Validation validation =
                        second.validate(second.transfer(method, true).model());
                print("corn " + property + ", validation rows", method, validation);
                assertTrue(validation.figures().error()
                        < second.validate(second.model()).figures().error());
                assertTrue(report("corn " + property + ", mp6", third, method, true)
                        < third.test(third.model()).figures().error());
            }
        }
    }

    @Test
    void autoBeatsNoTransferOnOtherInstruments() {
        compare("tablets assay", Case.of("tablets/instrument1", "tablets/instrument2", "assay", "", 15));
        compare(
                "wheat protein",
                Case.of(
                        "wheat_idrc2016/A1",
                        "wheat_idrc2016/B1",
                        "protein",
                        "savgol(window=25,derivative=1) | snv",
                        15));
        String cane = "sugarcane_8instruments/";
        compare(
                "sugarcane TS",
                Case.of(
                        cane + "micronir1700rep1",
                        cane + "nirscan_nano",
                        "TS",
                        "savgol(window=7,derivative=1) | snv",
                        15));
    }

    private static void compare(String name, Case data) {
        Validation home = Validation.run(data.model(), data.primary(), "first", Progress.NONE);
        print(name, "first instrument", home);
        Validation none = data.test(data.model());
        print(name, "no transfer", none);
        for (boolean withCalibration : List.of(false, true)) {
            assertTrue(
                    report(name, data, "auto", withCalibration) < none.figures().error(), name);
        }
    }

    private static double report(String name, Case data, String method, boolean withCalibration) {
        Transferred transferred = data.transfer(method, withCalibration);
        Validation test = data.test(transferred.model());
        print(
                name,
                method
                        + (withCalibration ? " with calibration: " : ": ")
                        + transferred.chosen().method().shortText(),
                test);
        return test.figures().error();
    }

    private static void print(String name, String method, Validation test) {
        System.out.printf(
                Locale.ROOT,
                "%s | %s | RMSEP %.3f | within %.0f %% | flagged %d of %d%n",
                name,
                method,
                test.figures().error(),
                100 * test.coverage(),
                test.outlierCount(),
                test.rows().length);
    }
}
