package org.specwright.ui.profile.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.profile.Profile;
import org.specwright.project.ExploreSettings;
import org.specwright.search.SearchJob;
import org.specwright.search.SearchOptions;

/**
 * How the models of a new profile are built.
 *
 * @param search absent for one method on the steps that the data were explored with
 */
record Building(String title, Optional<SearchOptions> search, Call method) {
    static List<Building> all() {
        Call usual = Recipe.of("").method();
        return Stream.concat(
                        Stream.of(
                                new Building("Automatic search", Optional.of(SearchOptions.USUAL), usual),
                                new Building(
                                        "Automatic, one linear equation each",
                                        Optional.of(SearchOptions.USUAL.combining(false)),
                                        usual)),
                        Registry.all(ExtensionPoint.REGRESSORS).stream()
                                .filter(each ->
                                        Member.settingOf(Call.of(each.id())).isEmpty())
                                .map(each -> new Building(
                                        each.name() + ", without a search", Optional.empty(), Call.of(each.id()))))
                .toList();
    }

    Profile run(
            List<String> properties,
            DataSet data,
            ExploreSettings explored,
            Origin origin,
            Notes notes,
            Progress progress) {
        EachProperty each = new EachProperty(properties, false);
        return Profile.of(
                each.run(
                        (property, own, part) -> {
                            Recipe recipe = Recipe.of(property).withGroup(explored.replicatesIn(data));
                            if (search.isPresent()) {
                                SearchJob.Outcome found = SearchJob.developing(data, Plan.of(recipe), search.get())
                                        .run(true, origin, part, Optional.empty());
                                found.notes().forEach(own::add);
                                return found.best().model();
                            }
                            Calibration built = Calibration.run(
                                    data,
                                    Plan.of(recipe.withSteps(explored.steps())
                                            .changingMethod(each.methodFor(property, method))),
                                    origin,
                                    part);
                            built.notes().forEach(own::add);
                            return built.model();
                        },
                        notes,
                        progress),
                data);
    }
}
