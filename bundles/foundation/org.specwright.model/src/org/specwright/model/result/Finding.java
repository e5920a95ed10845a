package org.specwright.model.result;

import java.util.List;

/** What one model finds in one spectrum. Tables, cards, reports and the journal are views of these. */
public sealed interface Finding {
    Verdict verdict();

    /** The answer in a few words, such as "protein 12.3", "Wheat", "Not identified" or "Passed". */
    String headline();

    /** A sentence for each cause of doubt or failure. */
    List<String> reasons();

    /**
     * How much of a property there is.
     *
     * @param standardError what the model expects of its residuals
     */
    record Quantity(
            String property, Prediction prediction, ResultLimits limits, double standardError, Notation notation)
            implements Finding {
        public Quantity(String property, Prediction prediction, ResultLimits limits, double standardError) {
            this(property, prediction, limits, standardError, Notation.PLAIN);
        }

        @Override
        public Verdict verdict() {
            return Verdict.of(prediction.flags());
        }

        @Override
        public String headline() {
            return property + (prediction.isResult() ? " " + notation.text(prediction.predicted()) : ": no result");
        }

        @Override
        public List<String> reasons() {
            // A foreign spectrum has most other flags too, and they would speak of a result.
            return prediction.flags().contains(Flag.FOREIGN) && prediction.isUsable()
                    ? List.of(Flag.FOREIGN.meaning())
                    : prediction.flags().stream().map(Flag::meaning).toList();
        }
    }

    /** A finding that accepts or rejects the sample. */
    sealed interface Decided extends Finding {
        Decision decision();

        @Override
        default Verdict verdict() {
            return decision().status().accepts() ? Verdict.GOOD : Verdict.FAILED;
        }

        @Override
        default String headline() {
            return decision().answer();
        }

        @Override
        default List<String> reasons() {
            return decision().reason().isEmpty()
                    ? List.of()
                    : List.of(decision().reason());
        }
    }

    /**
     * Which product it is.
     *
     * @param products those that the model knows, in the order of the decision's probabilities
     */
    record Identity(List<String> products, Decision decision) implements Decided {
        /** That of the product which was named; NaN if none was. */
        public double probability() {
            return decision.status().accepts()
                    ? decision.probabilities()[products.indexOf(decision.product())]
                    : Double.NaN;
        }
    }

    /**
     * Whether it is like the good samples.
     *
     * @param distance as a multiple of the limit
     */
    record Conformity(Decision decision, double distance) implements Decided {}
}
