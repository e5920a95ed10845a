package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.standardisation.Transferred;

/** Prints the table of docs/reference/figures.md. It takes minutes, so it runs only when asked for. */
@EnabledIfEnvironmentVariable(named = "SPECWRIGHT_STUDIES", matches = ".+")
class TransferStudyTest {
    private static final List<String> WHEAT = List.of("A2", "A3", "A", "B1", "B2", "B3");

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

    @Test
    void theFurtherMethodsOnCornWheatAndSoils() {
        Map<String, List<Case>> studies = new LinkedHashMap<>();
        studies.put("corn", Case.CORN_PROPERTIES.stream().map(Case::corn).toList());
        Case wheat = Case.wheat("A1", "A2");
        studies.put(
                "wheat", WHEAT.stream().map(Case::wheatOn).map(wheat::towards).toList());
        studies.put("soils", List.of(Case.soils()));
        studies.forEach((name, cases) -> {
            summarise(
                    name,
                    "first instrument",
                    cases,
                    data -> Validation.run(data.model(), data.primary(), "first", Progress.NONE));
            double none = summarise(name, "no transfer", cases, data -> data.test(data.model()));
            for (String method :
                    List.of("pds", "wavelet", "wavelet(coarse=pds)", "top", "epo", "robust-annealing", "coral")) {
                summarise(
                        name,
                        method,
                        cases,
                        data -> data.test(data.transfer(method, true).model()));
            }
            for (String method : List.of("msc", "msc(refit=true)", "fir", "fir(refit=true)", "coral")) {
                summarise(
                        name,
                        method + " without pairs",
                        cases,
                        data -> data.test(data.transferWithoutPairs(method).model()));
            }
            assertTrue(summarise(
                            name,
                            "auto",
                            cases,
                            data -> data.test(data.transfer("auto", false).model()))
                    < none);
            assertTrue(summarise(
                            name,
                            "auto with calibration",
                            cases,
                            data -> data.test(data.transfer("auto", true).model()))
                    < none);
        });
    }

    @Test
    void aProjectionOverSixInstrumentsServesTheSeventh() {
        Case wheat = Case.wheat("A1", "A2");
        List<DataSet> all = WHEAT.stream().map(Case::wheatOn).toList();
        List<Case> cases = all.stream().map(wheat::towards).toList();
        double none = summarise("wheat", "no transfer", cases, data -> data.test(data.model()));
        for (String method : List.of("top(components=5)", "epo(components=5)")) {
            assertTrue(none
                    > summarise("wheat, unseen instrument", method, cases, unseen -> {
                        List<DataSet> others = all.stream()
                                .filter(data -> data != unseen.secondary())
                                .toList();
                        return unseen.test(wheat.towards(others.get(0))
                                .transferOver(others.subList(1, others.size()), method)
                                .model());
                    }));
        }
    }

    /** Prints the geometric mean of RMSEP, the share within the intervals, and each RMSEP. */
    private static double summarise(String name, String method, List<Case> cases, Function<Case, Validation> work) {
        List<Validation> tests = cases.stream().map(work).toList();
        double mean = Math.exp(tests.stream()
                .mapToDouble(test -> Math.log(test.figures().error()))
                .average()
                .orElseThrow());
        System.out.printf(
                Locale.ROOT,
                "%s | %s | RMSEP %.3f | within %.0f %% | %s%n",
                name,
                method,
                mean,
                100 * tests.stream().mapToDouble(Validation::coverage).average().orElseThrow(),
                tests.stream()
                        .map(test -> Numbers.rounded(test.figures().error(), 3))
                        .toList());
        return mean;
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
