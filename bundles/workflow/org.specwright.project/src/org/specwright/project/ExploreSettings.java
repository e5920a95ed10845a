package org.specwright.project;

import java.util.List;
import java.util.Optional;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.model.plan.Recipe;

/**
 * How a data set is looked at while it is explored. It is saved with the data set, and new models start from it.
 *
 * @param alpha the significance level of the outlier limits
 * @param replicates the column whose groups the last split kept together
 */
public record ExploreSettings(List<Call> steps, Call decomposition, double alpha, Optional<String> replicates) {
    public static final ExploreSettings INITIAL =
            new ExploreSettings(List.of(), Call.parse("pca(beyond-first=true)"), Recipe.USUAL_ALPHA, Optional.empty());

    public ExploreSettings {
        steps = List.copyOf(steps);
        Recipe.requireSignificance(alpha);
    }

    public ExploreSettings withSteps(List<Call> other) {
        return new ExploreSettings(other, decomposition, alpha, replicates);
    }

    public ExploreSettings withDecomposition(Call other) {
        return new ExploreSettings(steps, other, alpha, replicates);
    }

    public ExploreSettings withAlpha(double other) {
        return new ExploreSettings(steps, decomposition, other, replicates);
    }

    public ExploreSettings withReplicates(Optional<String> other) {
        return new ExploreSettings(steps, decomposition, alpha, other);
    }

    /** None if the column has since been renamed or removed. */
    public Optional<String> replicatesIn(DataSet data) {
        return replicates.filter(data.labelNames()::contains);
    }

    static ExploreSettings of(Document stored) {
        return new ExploreSettings(
                Call.parseChain(stored.text("steps")),
                Call.parse(stored.text("decomposition")),
                stored.number("alpha"),
                stored.optionalText("replicates"));
    }

    Document toDocument() {
        Document stored = new Document()
                .put("steps", Call.chainText(steps))
                .put("decomposition", decomposition.toString())
                .put("alpha", alpha);
        replicates.ifPresent(column -> stored.put("replicates", column));
        return stored;
    }
}
