package org.specwright.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The equations of a {@link Consensus} with 1, 2, 3, ... components in its first member. */
record MeanCandidates(List<MeanCandidates.Fitted> members) implements Candidates {
    /** @param components for each candidate of the consensus, those of this member */
    record Fitted(Configured<Regressor<Record>> method, Treatment treatment, Candidates candidates, int[] components) {
        <T> T use(Function<Candidates, T> work) {
            return method.extension().guarded(() -> work.apply(candidates));
        }
    }

    static MeanCandidates fit(List<Member> members, Training calibration, int most, Notes notes, Progress progress) {
        return new MeanCandidates(Consensus.forEach(members, index -> {
            Member member = members.get(index);
            Notes named = sentence -> notes.add(Member.name(index) + ": " + sentence);
            Treatment.Fitted fitted = Treatment.fit(member.steps(), calibration, named, progress);
            Spectra treated = CrossValidation.whole(fitted.calibration());
            int possible = Math.min(treated.axis().size(), Math.max(1, treated.count() - 2));
            int[] wanted = components(members, index, most, possible);
            Candidates candidates = Equation.candidates(
                    member.regressor(),
                    new Training(treated, calibration.reference()),
                    wanted[most - 1],
                    named,
                    progress);
            int count = member.regressor().extension().guarded(candidates::count);
            int supported = count < wanted[most - 1] ? count : possible;
            if (index > 0 && supported < member.components()) {
                named.add(ComponentChoice.cappedNote("it", supported, member.components()));
            }
            return new Fitted(
                    member.regressor(), fitted.treatment(), candidates, components(members, index, most, supported));
        }));
    }

    /** Cross-validates each member by itself, so that it keeps its short cuts. The mean equals refitting the whole. */
    static Matrix crossValidate(
            List<Member> members, Training calibration, List<int[]> folds, int most, Progress progress) {
        Folds once = new Folds(List.of(folds));
        Progress quiet = progress::isCancelled;
        int rows = calibration.spectra().count();
        double[] mean = new double[rows * most];
        Consensus.forEach(members, index -> {
            List<Call> steps = members.get(index).steps();
            int fixed = Treatment.firstRefitted(steps);
            Spectra shared =
                    CrossValidation.whole(Treatment.fit(steps.subList(0, fixed), calibration, Notes.NONE, quiet)
                            .calibration());
            int possible = Math.min(shared.axis().size(), rows - 1 - once.largest());
            int[] components = components(members, index, most, Math.max(1, possible));
            Matrix predicted = CrossValidation.of(
                            new Training(shared, calibration.reference()),
                            steps.subList(fixed, steps.size()),
                            members.get(index).regressor(),
                            components[most - 1])
                    .predict(once, quiet);
            Matrix chosen = Matrix.generate(rows, most, (row, k) -> predicted.get(row, components[k] - 1));
            Vectors.addScaled(mean, 1.0 / members.size(), chosen.backingArray());
            progress.report("Cross-validating", (index + 1.0) / members.size());
            return index;
        });
        return Matrix.wrap(rows, most, mean);
    }

    @Override
    public int count() {
        int[] first = members.get(0).components();
        return first[first.length - 1];
    }

    @Override
    public MeanRegression get(int components) {
        return new MeanRegression(members.stream()
                .map(each -> new MeanRegression.Term(
                        each.treatment(),
                        new Equation(each.method(), each.use(own -> own.get(each.components()[components - 1])))))
                .toList());
    }

    @Override
    public double[] predictAll(double[] spectrum) {
        double[] mean = new double[count()];
        for (Fitted each : members) {
            double[] own = each.use(
                    candidates -> candidates.predictAll(each.treatment().apply(spectrum)));
            for (int k = 0; k < mean.length; k++) {
                mean[k] += own[each.components()[k] - 1] / members.size();
            }
        }
        return mean;
    }

    /** Those of these rows that the steps of every member can treat. */
    int[] predictable(Spectra spectra, int[] rows, Progress progress) {
        Treated screened = get(1).screened(Treated.untreated(spectra.select(rows)), progress);
        return Arrays.stream(screened.goodRows()).map(index -> rows[index]).toArray();
    }

    /** Those of one member, for 1 to {@code most} in the first. */
    private static int[] components(List<Member> members, int index, int most, int possible) {
        int first = members.get(0).components();
        return IntStream.rangeClosed(1, most)
                .map(k -> Math.min(possible, members.get(index).componentsShiftedBy(k - first)))
                .toArray();
    }
}
