package org.specwright.modelling;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.State;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.modelling.limits.OutlierLimits;

/** A fitted {@link Consensus}. */
record MeanRegression(List<MeanRegression.Term> terms) implements Regression {
    /** A fitted member. */
    record Term(Treatment treatment, Equation equation) {
        static Term of(Document stored, Axis axis) {
            Treatment treatment = ModelFile.steps(stored, axis);
            return new Term(treatment, Equation.restore(stored.child("method"), treatment.outputAxis()));
        }

        Document document() {
            return ModelFile.putSteps(new Document(), treatment).put("method", equation.document());
        }
    }

    static MeanRegression of(List<Document> stored, Axis axis) {
        return new MeanRegression(
                stored.stream().map(member -> Term.of(member, axis)).toList());
    }

    List<Document> documents() {
        return terms.stream().map(Term::document).toList();
    }

    @Override
    public double predict(double[] spectrum) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.equation().predict(term.treatment().apply(spectrum));
        }
        return sum / terms.size();
    }

    /** That of the first member, on the axis that its steps leave. */
    @Override
    public LatentSpace space() {
        return terms.get(0).equation().space();
    }

    /** It learns nothing beyond its members, which are stored as {@link #documents} to keep their plug-ins' versions. */
    @Override
    public State state() {
        return State.EMPTY;
    }

    /** With the rows that any member cannot treat as further failures: the mean of the rest would be another model. */
    Treated screened(Treated shared, Progress progress) {
        SortedMap<Integer, String> failures = new TreeMap<>(shared.failures());
        for (int index = 0; index < terms.size(); index++) {
            String member = Member.name(index);
            terms.get(index)
                    .treatment()
                    .apply(shared.spectra(), progress)
                    .failures()
                    .forEach((row, reason) -> failures.putIfAbsent(row, member + ": " + reason));
        }
        return new Treated(shared.spectra(), failures);
    }

    OutlierLimits.Fitted fitLimits(Spectra calibration, List<int[]> groups, double alpha, Progress progress) {
        return OutlierLimits.pooled(
                views(),
                terms.stream()
                        .map(term -> term.equation()
                                .fitLimits(
                                        term.treatment()
                                                .apply(calibration, progress)
                                                .spectra(),
                                        groups,
                                        alpha,
                                        progress))
                        .toList());
    }

    OutlierLimits limitsOf(Document stored) {
        return OutlierLimits.pooled(
                stored,
                views(),
                terms.stream().map(term -> term.equation().space()).toList());
    }

    private List<UnaryOperator<double[]>> views() {
        return terms.stream()
                .<UnaryOperator<double[]>>map(term -> term.treatment()::apply)
                .toList();
    }
}
