package org.specwright.ensemble.internal;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.Stored;
import org.specwright.core.settings.Setting;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** The method that weighs the predictions of several recipes by how well they predict together. */
public final class Blend implements LearningMethod<Blend.Settings> {
    public record Settings(
            @Setting(
                    label = "Members",
                    help =
                            "Recipes joined by +, each of steps and a method. A member whose setting is left open tunes it by itself.",
                    initial = "pls + ridge + kernel-ridge",
                    recipes = true)
            String members,

            @Setting(
                    label = "Weights",
                    help =
                            "One for each member, such as 50;30;20. Leave it empty to have them learnt in cross-validation.",
                    perMember = true)
            String weights) {
        public Settings {
            int count = InnerRecipe.parseAll(members).size();
            if (count == 0) {
                throw new InputException("It needs members: give two recipes or more, joined by +.");
            }
            parsed(weights).filter(given -> given.length != count).ifPresent(given -> {
                throw new InputException("It has " + Words.count(count, "member") + " but "
                        + Words.count(given.length, "weight") + ". Give one for each member, or none.");
            });
        }
    }

    @Override
    public Learner learner(Settings settings) {
        return new BlendLearner(InnerRecipe.parseAll(settings.members()), parsed(settings.weights()));
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        double[] weights = stored.state().vector(WeightedPrediction.WEIGHTS);
        if (stored.members().size() != weights.length) {
            throw new InputException("The file is damaged: its members do not fit its method. Restore it from a copy.");
        }
        return new WeightedPrediction(stored.members(), weights);
    }

    /** As shares of their sum. */
    private static Optional<double[]> parsed(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        double[] weights = Arrays.stream(text.split(";", -1))
                .mapToDouble(each -> Numbers.parseTyped(each.strip()))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        if (!(sum > 0 && Double.isFinite(sum)) || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw new InputException(
                    "The weights must be numbers like 50;30;20, none negative and not all zero, but they are \"" + text
                            + "\".");
        }
        return Optional.of(Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }
}
