package org.specwright.standardisation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.core.text.Numbers;

/** The ranking as text, laid out once for the window, the terminal and the report. */
public final class TransferTable {

    private TransferTable() {}

    public static String convention(Transferred transferred) {
        return "Each transfer sample is judged by a transfer that has not seen it. "
                + (transferred.job().quantifier().isPresent()
                        ? "Difference is between the two instruments' results, and RMSECV is against the reference values. The expected error joins both with the model's own error."
                        : "The difference joins that of the probabilities with that of the distance from the product.");
    }

    /** A row for each score, in their order. Its convention holds what there is to remark. */
    public static FigureTable of(Transferred transferred) {
        return of(transferred, transferred.scores());
    }

    /** With the scores of other runs on the same samples among its own. */
    public static FigureTable of(Transferred transferred, List<Score> scores) {
        boolean quantifies = transferred.job().quantifier().isPresent();
        return new FigureTable(
                quantifies ? List.of(measure(transferred), "Difference", "RMSECV") : List.of(measure(transferred)),
                scores.stream()
                        .map(score -> new FigureTable.Row(
                                score.method().isNone()
                                        ? "no transfer"
                                        : score.method().shortText(),
                                remark(score, transferred.chosen()),
                                DoubleStream.of(score.expected(), score.difference(), score.secv())
                                        .limit(quantifies ? 3 : 1)
                                        .mapToObj(Numbers::figure)
                                        .toList()))
                        .toList());
    }

    /** What {@link Score#expected} is called. */
    public static String measure(Transferred transferred) {
        return transferred.job().quantifier().isPresent() ? "Expected error" : "Difference";
    }

    private static String remark(Score score, Score chosen) {
        return Stream.of(
                        score.method().toString().equals(chosen.method().toString()) ? "chosen" : "",
                        score.hidesForeign() ? "hides outliers" : "",
                        score.fault())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
