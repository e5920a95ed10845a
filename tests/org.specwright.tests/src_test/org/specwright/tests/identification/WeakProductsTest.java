package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassAdvice;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;

class WeakProductsTest {
    /** Expected values: scikit-learn 1.2.1, PLSRegression(2, scale=False) and Platt's sigmoid on the same folds. */
    @Test
    void plsDaMissesTheProductsInTheMiddleJustAsScikitLearnDoes() {
        ClassCalibration calibration = deliveries("pls-da(components=2)");
        assertArrayEquals(
                new double[] {0.095592, 0.007897, 0.061013, 0.414144},
                calibration.evidence().get(0).probabilities(),
                1e-4,
                "A cross-validated row");
        assertArrayEquals(
                new double[] {0.969294, 0.007249, 0.000436, 0.611762},
                calibration.evidence().get(23).probabilities(),
                1e-4,
                "A validation row");
        Assessment set = calibration.crossValidation();
        assertEquals(4, set.of("Wheat").count(JudgedSample::isSuccessful));
        assertEquals(
                57,
                set.count(each ->
                        set.model().products().get(each.evidence().likeliest()).equals(each.truth())));

        List<String> advice = ClassAdvice.on(set);
        assertEquals(1, advice.size(), advice::toString);
        assertTrue(advice.get(0).contains("under half of Maize (26.7 %), Wheat (26.7 %)"), advice::toString);
        assertTrue(advice.get(0).contains("stays under the threshold"), advice::toString);
    }

    @Test
    void aModelThatNamesEveryProductGetsNoAdvice() {
        assertEquals(List.of(), ClassAdvice.on(deliveries("svm").crossValidation()));
    }

    @Test
    void oneMaterialUnderTwoNamesIsCalledConfused() {
        Map<Integer, String> everyOther = IntStream.range(0, 40)
                .filter(row -> row % 2 == 0)
                .boxed()
                .collect(Collectors.toMap(row -> row, row -> "Twin"));
        DataSet data = Goods.relabelled(Goods.of(40, 1, "A", "B"), everyOther);
        String advice = ClassAdvice.on(Goods.calibrate(data, Goods.plan("", "pls-da(threshold=0.2)"))
                        .crossValidation())
                .toString();
        assertTrue(advice.contains("Twin (") && advice.contains("look like another product"), advice);
        assertTrue(!advice.contains("B ("), advice);
    }

    private static ClassCalibration deliveries(String method) {
        DataSet data = Example.deliveries()
                .with(Column.ofNumbers(
                        "fold",
                        IntStream.range(0, 80).mapToDouble(row -> row % 5).toArray()));
        return Goods.calibrate(
                data,
                Plan.of(ClassPlans.recipe("product", Call.parse(method))
                        .withSteps(Call.parseChain("snv"))
                        .withCrossValidation(Call.parse("column(name=fold)"))));
    }
}
