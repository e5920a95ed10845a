package org.specwright.ensemble.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.Stored;
import org.specwright.core.settings.Setting;

/** The method that averages the predictions of several recipes. */
public final class Consensus implements LearningMethod<Consensus.Settings> {
    public record Settings(
            @Setting(
                    label = "Members",
                    help =
                            "Recipes joined by +, each of steps and a method. A member whose setting is left open tunes it by itself.",
                    recipes = true)
            String members) {
        public Settings {
            if (InnerRecipe.parseAll(members).isEmpty()) {
                throw new InputException("It needs members: give two recipes or more, joined by +.");
            }
        }
    }

    @Override
    public Learner learner(Settings settings) {
        return meanOf(settings);
    }

    private static MeanLearner meanOf(Settings settings) {
        return new MeanLearner(InnerRecipe.parseAll(settings.members()));
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        if (stored.members().size() != meanOf(settings).members().size()) {
            throw new InputException("The file is damaged: its members do not fit its method. Restore it from a copy.");
        }
        return new MeanPrediction(stored.members());
    }

    @Override
    public Map<String, String> settingsFor(double value, Settings settings) {
        return Map.of(
                "members",
                meanOf(settings).withComponents((int) value).stream()
                        .map(InnerRecipe::toString)
                        .collect(Collectors.joining(" + ")));
    }
}
