package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Status;

/**
 * The samples of an assessment by their truth and the model's answer.
 *
 * @param products how many of the answers are products
 * @param cells a list for each truth, and in it a cell for each answer
 */
public record Confusion(List<String> truths, List<String> answers, int products, List<List<Cell>> cells) {
    private static final int LONGEST_HEADINGS = 80;

    public record Cell(List<JudgedSample> samples) {
        public int[] rows() {
            return samples.stream().mapToInt(JudgedSample::row).toArray();
        }

        public boolean isSuccessful() {
            return samples.stream().anyMatch(JudgedSample::isSuccessful);
        }

        public boolean isWrong() {
            return samples.stream().anyMatch(JudgedSample::isWrong);
        }
    }

    /** The answers. Where they are too long together, numbers stand for the products. */
    public List<String> headings() {
        return IntStream.range(0, answers.size())
                .mapToObj(k -> isCrowded() && k < products ? "#" + (k + 1) : answers.get(k))
                .toList();
    }

    /** The truths, each behind the number that {@link #headings} gives it. */
    public List<String> names() {
        return truths.stream()
                .map(truth -> isCrowded() && answers.subList(0, products).contains(truth)
                        ? "#" + (answers.indexOf(truth) + 1) + " " + truth
                        : truth)
                .toList();
    }

    private boolean isCrowded() {
        return answers.stream().mapToInt(answer -> answer.length() + 2).sum() > LONGEST_HEADINGS;
    }

    /** The answers are the model's products, then the statuses that name none. */
    public static Confusion of(Assessment assessment) {
        List<String> products = assessment.model().products();
        List<Status> statuses = assessment.model().identifies()
                ? List.of(Status.AMBIGUOUS, Status.NOT_IDENTIFIED)
                : List.of(Status.PASSED, Status.FAILED);
        List<Predicate<Decision>> tests = new ArrayList<>();
        products.forEach(product -> tests.add(decision -> decision.product().equals(product)));
        statuses.forEach(status -> tests.add(decision -> decision.status() == status));
        List<String> truths = assessment.truths();
        return new Confusion(
                truths,
                Stream.concat(products.stream(), statuses.stream().map(Status::label))
                        .toList(),
                products.size(),
                truths.stream()
                        .map(assessment::of)
                        .map(part -> tests.stream()
                                .map(test -> new Cell(part.samples().stream()
                                        .filter(each -> test.test(each.decision()))
                                        .toList()))
                                .toList())
                        .toList());
    }
}
