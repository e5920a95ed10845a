package org.specwright.modelling;

import java.util.List;
import java.util.Objects;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Training;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.treatment.Treated;
import org.specwright.modelling.limits.OutlierLimits;

/**
 * A fitted regression with the contribution that made it. It holds the plug-in to its contract, and hides whether that
 * is a {@link Consensus}.
 */
record Equation(Configured<Regressor<Record>> method, Regression regression) {
    static Candidates candidates(
            Configured<Regressor<Record>> method, Training calibration, int most, Notes notes, Progress progress) {
        List<Member> members = Consensus.members(method.call());
        return members.isEmpty()
                ? method.use((regressor, settings) -> regressor.fit(
                        calibration.spectra().values(), calibration.reference().orElseThrow(), most, settings))
                : MeanCandidates.fit(members, calibration, most, notes, progress);
    }

    /** @param axis that of the treated spectra which it is to take */
    static Equation restore(Document stored, Axis axis) {
        Part part = Documents.part(stored);
        if (Consensus.is(part.call())) {
            // The members come first, since they can name a plug-in that is missing.
            MeanRegression mean = MeanRegression.of(stored.children(Consensus.MEMBERS), axis);
            if (mean.terms().size() != Consensus.members(part.call()).size()) {
                throw new IllegalArgumentException("its members do not fit its method");
            }
            return new Equation(part.resolve(ExtensionPoint.REGRESSORS), mean);
        }
        Configured<Regressor<Record>> method = part.resolve(ExtensionPoint.REGRESSORS);
        Equation equation = new Equation(
                method,
                method.use((regressor, settings) -> Objects.requireNonNull(regressor.restore(part.state(), settings))));
        if (equation.space().mean().length != axis.size()) {
            throw new IllegalArgumentException("its steps do not fit its equation");
        }
        return equation;
    }

    Document document() {
        Document stored = Documents.of(Part.of(method, method.extension().guarded(regression::state)));
        return regression instanceof MeanRegression mean
                ? stored.putChildren(Consensus.MEMBERS, mean.documents())
                : stored;
    }

    LatentSpace space() {
        return method.extension().guarded(regression::space);
    }

    /** For each member of a consensus the axis that its steps leave; none for any other equation. */
    List<Axis> memberAxes() {
        return regression instanceof MeanRegression mean
                ? mean.terms().stream()
                        .map(term -> term.treatment().outputAxis())
                        .toList()
                : List.of();
    }

    /** With the rows that it cannot predict as further failures. */
    Treated screened(Treated treated, Progress progress) {
        return regression instanceof MeanRegression mean ? mean.screened(treated, progress) : treated;
    }

    double predict(double[] treated) {
        return method.extension().guarded(() -> regression.predict(treated));
    }

    OutlierLimits.Fitted fitLimits(Spectra calibration, List<int[]> groups, double alpha, Progress progress) {
        return regression instanceof MeanRegression mean
                ? mean.fitLimits(calibration, groups, alpha, progress)
                : OutlierLimits.fit(space(), calibration.values(), groups, alpha);
    }

    OutlierLimits limitsOf(Document stored) {
        return regression instanceof MeanRegression mean ? mean.limitsOf(stored) : OutlierLimits.of(stored, space());
    }
}
