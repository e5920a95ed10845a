package org.specwright.ensemble.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Fits a {@link Consensus}. If its first member states its components, those are what is tuned, and the other members
 * that state theirs get as many more or fewer. Any other member is the same in every candidate.
 */
record MeanLearner(List<InnerRecipe> members) implements Learner {
    /** A member's candidates, and which of them goes into each candidate of the consensus. */
    private record Share(FittedPath path, int[] indices) {}

    @Override
    public Tuning tuning() {
        return statesComponents(members.get(0)) ? members.get(0).tuning() : Tuning.NONE;
    }

    /** The members that go with so many components in the first. */
    List<InnerRecipe> withComponents(int components) {
        InnerRecipe first = members.get(0);
        int more = statesComponents(first) ? components(first.with(Math.max(1, components))) - components(first) : 0;
        return members.stream()
                .map(member -> statesComponents(member) ? member.with(Math.max(1, components(member) + more)) : member)
                .toList();
    }

    @Override
    public FittedPath fit(LearningSet rows, int count, Context context) {
        List<Share> shares = IntStream.range(0, members.size())
                .mapToObj(index -> context.in(InnerRecipe.nameOf(index), named -> fit(index, rows, count, named)))
                .toList();
        int[] ofFirst = shares.get(0).indices();
        int candidates = ofFirst[count - 1] + 1;
        return new FittedPath() {
            @Override
            public int count() {
                return candidates;
            }

            @Override
            public Fitted get(int index) {
                return new MeanPrediction(shares.stream()
                        .map(share -> share.path().get(share.indices()[index]))
                        .toList());
            }

            @Override
            public Matrix predict(Spectra spectra) {
                double[] mean = new double[spectra.count() * candidates];
                for (int index = 0; index < shares.size(); index++) {
                    Share share = shares.get(index);
                    Matrix own = context.in(
                            InnerRecipe.nameOf(index), unused -> share.path().predict(spectra));
                    Arrays.setAll(
                            mean,
                            cell -> mean[cell]
                                    + own.get(cell / candidates, share.indices()[cell % candidates]) / shares.size());
                }
                return Matrix.wrap(spectra.count(), candidates, mean);
            }
        };
    }

    /** Cross-validates each member by itself, so that it keeps its short cuts. The mean equals refitting the whole. */
    @Override
    public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        int fewestRows = rows.count()
                - folds.stream().mapToInt(fold -> fold.length).max().orElseThrow();
        double[] mean = new double[rows.count() * count];
        for (int index = 0; index < members.size(); index++) {
            InnerRecipe member = members.get(index);
            int[] indices = indices(member, count, fewestRows - 1);
            Matrix own = context.quiet()
                    .in(
                            InnerRecipe.nameOf(index),
                            quiet -> CrossValidation.predict(
                                    learnerOf(member), rows, folds, indices[count - 1] + 1, quiet));
            Vectors.addScaled(
                    mean, 1.0 / members.size(), own.selectColumns(indices).backingArray());
            context.progress().report("Cross-validating", (index + 1.0) / members.size());
        }
        return Optional.of(Matrix.wrap(rows.count(), count, mean));
    }

    private Share fit(int index, LearningSet rows, int count, Context context) {
        InnerRecipe member = members.get(index);
        int asked = indices(member, count, rows.count() - 2)[count - 1] + 1;
        FittedPath path = learnerOf(member).fit(rows, asked, context);
        int supported = path.count() < asked ? path.count() : Math.max(1, rows.count() - 2);
        if (index > 0 && statesComponents(member) && supported < components(member)) {
            context.notes()
                    .add("The data support only " + Words.count(supported, "component")
                            + ", so it is capped at that and not given the " + components(member) + " asked for.");
        }
        return new Share(path, indices(member, count, supported));
    }

    /** For each candidate of the consensus, that of a member which can have no more than {@code most} components. */
    private int[] indices(InnerRecipe member, int count, int most) {
        if (!statesComponents(member)) {
            return new int[count];
        }
        int first = tuning().chosen().orElseThrow();
        int own = components(member);
        // A method with no setting for them, such as MLR, keeps its own.
        boolean follows = components(member.with(own == 1 ? 2 : 1)) != own;
        return IntStream.range(0, count)
                .map(index -> Math.max(1, Math.min(most, follows ? own + index - first : own)) - 1)
                .toArray();
    }

    private static Learner learnerOf(InnerRecipe member) {
        return statesComponents(member) ? member : member.tuned();
    }

    private static boolean statesComponents(InnerRecipe member) {
        return member.tuning().countsComponents() && member.tuning().chosen().isPresent();
    }

    private static int components(InnerRecipe member) {
        return member.tuning().chosen().orElseThrow() + 1;
    }
}
