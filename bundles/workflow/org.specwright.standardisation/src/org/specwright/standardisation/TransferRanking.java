package org.specwright.standardisation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Note;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.spi.Transfer.Need;
import org.specwright.core.text.Numbers;

/**
 * The methods that were tried, best first, and the one that was taken.
 *
 * @param verdict a sentence on whether the transfer helps
 */
record TransferRanking(List<Score> scores, ScoredTransfer chosen, boolean helps, String verdict) {

    /** A transfer has to lower the expected error, and the difference between the instruments, to these shares. */
    private static final double ERROR_SHARE = 0.98;

    private static final double DIFFERENCE_SHARE = 0.9;

    /** A method that blinds the outlier limits has to be this much better than any that does not. */
    private static final double BLIND_SHARE = 0.8;

    /** One method beside no transfer. */
    static TransferRanking of(TransferCrossValidation crossValidation, TransferMethod method) {
        ScoredTransfer scored = crossValidation.examine(method);
        if (method.isNone()) {
            return new TransferRanking(
                    List.of(scored.score()),
                    scored,
                    false,
                    "The model is only put on the second instrument's axis, with wider intervals.");
        }
        Score none = none(crossValidation);
        if (!crossValidation.samples().areCheckable()) {
            return new TransferRanking(
                    List.of(scored.score(), none),
                    scored,
                    false,
                    "Nothing shows whether " + method.inWords()
                            + " helps, since there are no samples in common and no reference values.");
        }
        boolean helps = helps(scored.score(), none);
        return new TransferRanking(
                sorted(Stream.of(scored.score(), none)),
                scored,
                helps,
                helps
                        ? gain(scored.score(), none)
                        : method.inWords() + " does not help: it is no better than no transfer. Try auto.");
    }

    static TransferRanking auto(
            TransferCrossValidation crossValidation,
            List<TransferMethod> methods,
            boolean quantifies,
            Progress progress) {
        List<TransferMethod> lines = methods.stream()
                .filter(TransferMethod::correctsResults)
                .limit(1)
                .toList();
        progress.adviseIfLong(Note.of("Naming one method would be quicker than comparing all.")
                .settledBy(Remedy.Choice.METHOD));
        Runnable done = progress.counting("Comparing methods", methods.size());
        List<List<Score>> each = Memory.fitEach(methods, crossValidation.largestSpectra(), method -> {
            // A standardisation already makes the means agree, so a line could add nothing to it.
            List<Score> found = scores(
                    crossValidation,
                    method,
                    method.needs(Need.CALIBRATION) && !method.needs(Need.PAIRS) ? lines : List.of());
            done.run();
            return found;
        });
        List<Score> scores = sorted(each.stream().flatMap(List::stream));
        Score none = scores.stream()
                .filter(score -> score.method().isNone())
                .findFirst()
                .orElseThrow();
        Score best = scores.stream()
                .filter(score -> !score.failed() && (quantifies || !score.hidesForeign()))
                .min(Comparator.comparingDouble(score -> score.expected() / (score.hidesForeign() ? BLIND_SHARE : 1)))
                .orElseThrow(() -> new InputException(
                        "No method could be fitted. " + scores.get(0).fault()));
        if (helps(best, none)) {
            return new TransferRanking(scores, crossValidation.examine(best.method()), true, gain(best, none));
        }
        return new TransferRanking(
                scores,
                crossValidation.examine(none.method()),
                false,
                "No method helps: none does clearly better than no transfer, so the model's equation is kept as it is.");
    }

    private static Score none(TransferCrossValidation crossValidation) {
        return scores(crossValidation, TransferMethod.none(), List.of()).get(0);
    }

    private static List<Score> scores(
            TransferCrossValidation crossValidation, TransferMethod method, List<TransferMethod> lines) {
        try {
            return crossValidation.examine(method, lines).stream()
                    .map(ScoredTransfer::score)
                    .toList();
        } catch (InputException | PluginException e) {
            return List.of(Score.failed(method, String.valueOf(e.getMessage())));
        }
    }

    private static boolean helps(Score score, Score none) {
        return none.failed()
                || score.expected() < ERROR_SHARE * none.expected()
                        && !(score.difference() >= DIFFERENCE_SHARE * none.difference());
    }

    private static String gain(Score score, Score none) {
        String measure = score.ownError() == 0 ? "difference between the instruments" : "expected error";
        return score.method().inWords()
                + (none.failed()
                        ? " leaves the " + measure + " at " + Numbers.figure(score.expected())
                                + ". Without a transfer the model cannot take these spectra."
                        : " lowers the " + measure + " from " + Numbers.figure(none.expected()) + " to "
                                + Numbers.figure(score.expected()) + ".");
    }

    /** Those that failed come last. */
    private static List<Score> sorted(Stream<Score> scores) {
        return scores.sorted(Comparator.comparingDouble(Score::expected)).toList();
    }
}
