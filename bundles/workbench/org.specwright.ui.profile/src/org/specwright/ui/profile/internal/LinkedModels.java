package org.specwright.ui.profile.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.WorkingCopy;

/**
 * The project's models that a profile's properties are edited in. A property gets one when it is first opened, and the
 * profile then follows that model's recipe. Call it on the UI thread.
 */
final class LinkedModels {
    private final OpenProject project = OpenProject.get();
    private final Item item;
    private final WorkingCopy<Profile> copy;

    LinkedModels(Item item) {
        this.item = item;
        copy = project.profile(item);
    }

    void open(String property) {
        if (copy.get().property(property) instanceof Property.Measured own) {
            Editors.open(modelOf(own).orElseGet(() -> link(own)));
        }
    }

    /** The models whose recipe is no longer that of the profile's copy, with that recipe. */
    Map<Item, Plan> changed() {
        Map<Item, Plan> changed = new LinkedHashMap<>();
        for (Property.Measured own : copy.get().measured()) {
            modelOf(own)
                    .filter(model ->
                            !project.currentPlan(model).equals(own.model().plan()))
                    .ifPresent(model -> changed.put(model, project.currentPlan(model)));
        }
        return changed;
    }

    /** Gives the change that puts those models into a profile, as work for any thread. */
    Function<Progress, UnaryOperator<Profile>> following() {
        Map<String, Function<Progress, Model>> work = new LinkedHashMap<>();
        changed().keySet().forEach(model -> work.put(model.id(), CurrentModel.of(model)));
        return progress -> {
            Map<String, Model> built = new HashMap<>();
            work.forEach((id, model) -> built.put(id, model.apply(progress)));
            return profile -> profile.withMeasured(own -> own.with(built.getOrDefault(own.source(), own.model())));
        };
    }

    /** The project's quantifications of properties that the profile lacks. */
    List<Item> candidates() {
        return Stream.of(Kind.MODEL, Kind.PUBLISHED)
                .flatMap(kind -> project.project().items(kind).stream())
                .filter(model -> project.purpose(model) == Purpose.QUANTIFICATION)
                .filter(model -> copy.get().quantities().stream()
                        .noneMatch(project.currentPlan(model).recipe().property()::equalsIgnoreCase))
                .toList();
    }

    void add(Item model) {
        Background.modal("Add " + model.name(), CurrentModel.of(model))
                .ifPresent(built -> copy.edit(
                        "Add " + built.property(),
                        copy.get().plus(List.of(Property.Measured.of(built).from(model.id())))));
    }

    /** An erased model's file may have gone to another since, so the property has to agree too. */
    private Optional<Item> modelOf(Property.Measured own) {
        return project.project()
                .find(own.source())
                .filter(model -> model.kind() == Kind.MODEL
                        && project.purpose(model) == Purpose.QUANTIFICATION
                        && project.currentPlan(model).recipe().property().equals(own.name()));
    }

    private Item link(Property.Measured own) {
        Model model = own.model();
        Item dataSet = project.project()
                .find(model.provenance().source())
                .filter(data -> data.kind() == Kind.DATA_SET
                        && model.provenance().transfer().isEmpty()
                        && model.correction().isEmpty())
                .orElseThrow(
                        () -> new InputException(
                                "The model of " + own.name()
                                        + " cannot be edited, since it was corrected or transferred, or its data set is not in the project. Update the profile to build it anew."));
        Item added = project.addModel(own.name() + " in " + item.name(), dataSet, model.plan());
        project.replaceModel(added, model);
        copy.edit("Link " + own.name(), copy.get().changed(own.name(), unused -> own.from(added.id())));
        return added;
    }
}
