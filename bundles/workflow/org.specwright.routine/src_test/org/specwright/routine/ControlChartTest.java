package org.specwright.routine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;
import org.specwright.model.result.Verdict;

class ControlChartTest {
    @ParameterizedTest
    @CsvSource({
        "1.5 -1.5 0 1.4, ''",
        "0 -1.6, 2:ACTION_LIMIT",
        "1.1 0 1.1, 3:TWO_OF_THREE",
        "1.1 1.1 0.1, 2:TWO_OF_THREE",
        "1.1 0 0 1.1 -1.1, ''",
        "-.1 .1 .1 .1 .1 .1 .1 .1 .1, ''",
        "-.1 .1 .1 .1 .1 .1 .1 .1 .1 .1, 10:NINE_ON_ONE_SIDE",
        "0 0 0 0 0 0 0 0 0, ''"
    })
    void rulesAreBrokenWhereAHandCountSaysWithAnErrorOfOneHalf(String residuals, String expected) {
        ControlChart chart = ControlChart.of(lines("a", residuals)).get(0);
        assertEquals(
                expected,
                IntStream.range(0, chart.lines().size())
                        .boxed()
                        .flatMap(i -> chart.broken(i).stream().map(rule -> (i + 1) + ":" + rule))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void eachVersionOfAModelHasItsOwnChartAndFigures() {
        List<ControlChart> charts =
                ControlChart.of(Stream.concat(lines("v1", "1 -7 NaN").stream(), lines("v2", "2").stream())
                        .toList());
        assertEquals(
                List.of(-3.0, 5.0, 2.0),
                List.of(
                        charts.get(0).bias(),
                        charts.get(0).rmsep(),
                        charts.get(1).bias()));
    }

    private static List<Line> lines(String model, String residuals) {
        Outcome outcome = new Outcome(
                new ModelVersion(model, model, 1, model),
                "",
                Verdict.GOOD,
                "",
                "",
                Map.of(),
                Optional.of(new Estimate("y", 10, 9, 11, "", ResultLimits.NONE, 0.5, Notation.PLAIN)));
        Sample sample = new Sample("S", "", Instant.EPOCH, "", "", "", "", "", Map.of());
        return Arrays.stream(residuals.split(" "))
                .map(residual -> new Line(1, 1, sample, outcome, 10 + Double.parseDouble(residual)))
                .toList();
    }
}
