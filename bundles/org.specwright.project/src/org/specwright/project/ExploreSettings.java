package org.specwright.project;

import java.util.List;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.store.Document;

/**
 * How a data set is looked at while it is explored. It is saved with the data set, and no model depends on it.
 *
 * @param alpha the significance level of the outlier limits
 */
public record ExploreSettings(List<Call> steps, Call decomposition, double alpha) {
    public static final ExploreSettings INITIAL = new ExploreSettings(List.of(), Call.of("pca"), Recipe.USUAL_ALPHA);

    public ExploreSettings {
        steps = List.copyOf(steps);
        Recipe.requireSignificance(alpha);
    }

    public ExploreSettings withSteps(List<Call> other) {
        return new ExploreSettings(other, decomposition, alpha);
    }

    public ExploreSettings withDecomposition(Call other) {
        return new ExploreSettings(steps, other, alpha);
    }

    public ExploreSettings withAlpha(double other) {
        return new ExploreSettings(steps, decomposition, other);
    }

    static ExploreSettings of(Document stored) {
        return new ExploreSettings(
                Call.parseChain(stored.text("steps")),
                Call.parse(stored.text("decomposition")),
                stored.number("alpha"));
    }

    Document toDocument() {
        return new Document()
                .put("steps", Call.chainText(steps))
                .put("decomposition", decomposition.toString())
                .put("alpha", alpha);
    }
}
