package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.model.plan.Plan;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.ModelChooser;
import org.specwright.ui.parts.Background;

/** The project's models as levels of a hierarchy. Call it on the UI thread. */
final class Members {
    private Members() {}

    /** The models and hierarchies that could be linked, published ones last. */
    static List<Item> candidates(Project project) {
        return Stream.of(Kind.MODEL, Kind.PROFILE, Kind.HIERARCHY, Kind.PUBLISHED)
                .flatMap(kind -> project.items(kind).stream())
                .toList();
    }

    private static Function<Progress, Hierarchy> of(Item item) {
        String name = item.name();
        Function<Progress, Analyser> model = CurrentModel.any(item);
        return progress -> {
            try {
                return Hierarchy.of(name, item.id(), model.apply(progress));
            } catch (InputException e) {
                throw e.in(name);
            }
        };
    }

    /** The models whose recipe or data are no longer those of the copy that the hierarchy holds. */
    static Function<Progress, List<Item>> changed(Hierarchy top) {
        OpenProject open = OpenProject.get();
        List<Supplier<Optional<Item>>> checks = new ArrayList<>();
        top.members()
                .forEach(member -> open.project().find(member.source()).ifPresent(item -> {
                    BooleanSupplier differs = differs(item, member.model());
                    checks.add(() -> Optional.of(item).filter(unused -> differs.getAsBoolean()));
                }));
        return progress -> checks.stream()
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** Absent if the user cancels. */
    static Optional<Hierarchy> updated(String title, Hierarchy top, List<Item> changed) {
        if (!saveDataFirst(title, changed)) {
            return Optional.empty();
        }
        Map<String, Function<Progress, Hierarchy>> newer =
                changed.stream().collect(Collectors.toMap(Item::id, Members::of));
        return Background.modal(
                title,
                progress -> Hierarchy.startingWith(
                        top.name(),
                        top.source(),
                        top.updated(level -> newer.getOrDefault(level.source(), unused -> level)
                                .apply(progress))));
    }

    /** Lets the user pick one of some models, and copies it as it stands. */
    static Optional<Hierarchy> choose(String title, String question, List<Item> items) {
        return ModelChooser.ask(title, question, items)
                .filter(item -> saveDataFirst(title, List.of(item)))
                .flatMap(item -> Background.modal(title, of(item)));
    }

    /** A copy names its data by file, so that file must hold them. */
    private static boolean saveDataFirst(String title, List<Item> models) {
        return Editors.saveFirst(
                title,
                models.stream()
                        .filter(item -> item.kind() == Kind.MODEL)
                        .map(Item::dataSet)
                        .toList());
    }

    private static BooleanSupplier differs(Item item, Analyser copy) {
        OpenProject open = OpenProject.get();
        if (item.kind() == Kind.PROFILE) {
            Profile now = open.profile(item).get();
            return () -> !Hierarchy.isSame(now, copy) || !now.contents().equals(copy.contents());
        }
        if (item.kind() != Kind.MODEL || !(copy instanceof Calibrated fitted)) {
            return () -> false;
        }
        Plan plan = open.plan(item).get();
        DataSet data = open.data(item).get();
        return () -> !plan.equals(fitted.plan())
                || !Checksums.of(data).equals(fitted.provenance().dataSha256());
    }
}
