package org.specwright.ui;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.ModelFile;
import org.specwright.modelling.Plan;
import org.specwright.modelling.Purpose;
import org.specwright.modelling.identification.ClassPlans;
import org.specwright.modelling.identification.Hierarchy;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;

/** The project in the window, with the working copies of its items. A project is read only as far as it is used. */
public final class OpenProject {
    private static final Listeners CHANGES = new Listeners();
    private static final Listeners EDITS = new Listeners();
    private static volatile Optional<OpenProject> current = Optional.empty();

    private final Project project;
    private final Map<Item, Edits<StoredData>> dataSets = new HashMap<>();
    private final Map<Item, Edits<Plan>> plans = new HashMap<>();
    private final Map<Item, Edits<Hierarchy>> hierarchies = new HashMap<>();
    private final Calibrations calibrations = new Calibrations();
    private final Map<Item, Selection> selections = new HashMap<>();

    /** Models whose file is missing or stems from other data, so that they need saving though their plan is as saved. */
    private final Set<Item> outdated = new HashSet<>();

    private OpenProject(Project project) {
        this.project = project;
    }

    public static Optional<OpenProject> find() {
        return current;
    }

    public static OpenProject get() {
        return current.orElseThrow(
                () -> new InputException("No project is open. Choose New Project or Open Project in the File menu."));
    }

    /** Closes the open project, unsaved edits and all, and puts another in its place. {@link Projects} asks first. */
    static void replace(Optional<Project> next) {
        current.ifPresent(old -> old.project.close());
        current = next.map(OpenProject::new);
        CHANGES.fire();
        EDITS.fire();
    }

    /** Runs when another project is opened, or an item is added, renamed, saved, deleted or restored. */
    public static void onChange(Widget owner, Runnable listener) {
        CHANGES.add(owner, listener);
    }

    /** Runs when anything is edited, undone or saved. */
    public static void onEdit(Widget owner, Runnable listener) {
        EDITS.add(owner, listener);
    }

    /** For reading. Changes go through {@link #change}, so that the window follows them. */
    public Project project() {
        return project;
    }

    /** A data set's names, cells and columns. Its rows and spectra are fixed. Takes a model for its data set. */
    public WorkingCopy<DataSet> data(Item item) {
        return stored(item).part(StoredData::current, (stored, data) -> stored.edited(data, stored.exploration()));
    }

    /** It is undone and saved together with {@link #data}. */
    public WorkingCopy<ExploreSettings> exploration(Item item) {
        return stored(item).part(StoredData::exploration, (stored, next) -> stored.edited(stored.current(), next));
    }

    /** Changes both in one step of undo. */
    public void edit(Item item, String label, DataSet data, ExploreSettings exploration) {
        stored(item).edit(label, stored(item).get().edited(data, exploration));
    }

    /** A data set as it was before any edit. */
    public DataSet imported(Item item) {
        return stored(item).get().imported();
    }

    public String origin(Item item) {
        return stored(item).get().origin();
    }

    public WorkingCopy<Plan> plan(Item model) {
        return planEdits(model);
    }

    public WorkingCopy<Hierarchy> hierarchy(Item item) {
        return hierarchyEdits(item);
    }

    /** Of any item but a data set. A damaged model counts as a quantification, whose editor then says what is wrong. */
    public Purpose purpose(Item item) {
        try {
            return switch (item.kind()) {
                case HIERARCHY -> Purpose.HIERARCHY;
                case PUBLISHED -> ModelFile.readPurpose(item.file());
                default ->
                    ClassPlans.purposeOf((plans.containsKey(item) ? plan(item).get() : project.readPlan(item))
                            .recipe()
                            .method());
            };
        } catch (InputException | PluginException unreadable) {
            return Purpose.QUANTIFICATION;
        }
    }

    /** Takes a model for its data set. */
    public Selection selection(Item item) {
        return selections.computeIfAbsent(item.dataSet(), key -> new Selection());
    }

    public Item addData(String name, DataSet data, String origin) {
        return changed(project.addData(name, data, origin));
    }

    public Item addModel(String name, Item dataSet, Plan plan) {
        Item model = project.addModel(name, dataSet, plan);
        outdated.add(model);
        return changed(model);
    }

    public Item addHierarchy(String name, Hierarchy hierarchy) {
        return changed(project.addHierarchy(name, hierarchy));
    }

    public Item publish(Item source, Analyser model) {
        return changed(project.publish(source, model));
    }

    public Item addFinished(String name, Analyser model) {
        return changed(project.addFinished(name, model));
    }

    /** Also forgets what was read of the item and its models, since a later item may get the same file. */
    public void erase(Item deleted) {
        project.erase(deleted);
        Stream.of(dataSets.keySet(), plans.keySet(), hierarchies.keySet(), selections.keySet(), outdated)
                .forEach(items -> items.removeIf(item -> !item.exists()));
        calibrations.forgetErased();
        CHANGES.fire();
    }

    public void change(Consumer<Project> change) {
        change.accept(project);
        CHANGES.fire();
    }

    public Calibrations calibrations() {
        return calibrations;
    }

    /** The undo stack of an item that is in use. */
    public Optional<Edits<?>> edits(Item item) {
        if (hierarchies.containsKey(item)) {
            return Optional.of(hierarchyEdits(item));
        }
        return Optional.ofNullable(dataSets.containsKey(item) ? dataSets.get(item) : plans.get(item));
    }

    public boolean isDirty(Item item) {
        return edits(item).filter(Edits::isDirty).isPresent() || outdated.contains(item) && Editors.isOpen(item);
    }

    /** Data sets come before their models, which is the order to save them in. */
    public List<Item> unsaved() {
        return Stream.of(Kind.DATA_SET, Kind.MODEL, Kind.HIERARCHY)
                .flatMap(kind -> project.items(kind).stream())
                .filter(this::isDirty)
                .toList();
    }

    /**
     * Saves an item. A model takes its data set along, so that it can always be rebuilt from what is saved.
     *
     * @return false if the user cancelled, or was shown an error
     */
    public boolean save(Item item) {
        if (item.kind() == Kind.HIERARCHY) {
            return saveHierarchy(item);
        }
        return (!isDirty(item.dataSet()) || saveData(item.dataSet())) && (item.kind() != Kind.MODEL || saveModel(item));
    }

    /** Saving a data set can outdate an open model, which is then saved too. */
    public boolean saveAll() {
        for (List<Item> left = unsaved(); !left.isEmpty(); left = unsaved()) {
            if (!save(left.get(0))) {
                return false;
            }
        }
        return true;
    }

    /** Drops an item's unsaved edits. */
    void revert(Item item) {
        edits(item).ifPresent(Edits::revert);
    }

    private boolean saveData(Item item) {
        Edits<StoredData> edits = stored(item);
        StoredData state = edits.get();
        if (!saving(item, progress -> project.saveData(item, state.current(), state.exploration()))) {
            return false;
        }
        if (!state.current().equals(edits.saved().current())) {
            outdated.addAll(project.modelsOf(item));
        }
        edits.markSaved(state);
        CHANGES.fire();
        return true;
    }

    private boolean saveModel(Item item) {
        Edits<Plan> edits = planEdits(item);
        Plan plan = edits.get();
        DataSet data = data(item).get();
        boolean saved = saving(
                item,
                progress -> modelIfComputable(item, data, plan, progress)
                        .ifPresentOrElse(model -> project.saveModel(item, model), () -> project.savePlan(item, plan)));
        if (saved) {
            outdated.remove(item);
            edits.markSaved(plan);
            CHANGES.fire();
        }
        return saved;
    }

    private boolean saveHierarchy(Item item) {
        Hierarchy state = hierarchy(item).get();
        boolean saved = saving(item, progress -> project.saveHierarchy(item, state));
        if (saved) {
            hierarchyEdits(item).markSaved(state);
            CHANGES.fire();
        }
        return saved;
    }

    private Edits<Hierarchy> hierarchyEdits(Item item) {
        return hierarchies.computeIfAbsent(item, key -> new Edits<>(project.readHierarchy(key), EDITS::fire));
    }

    /** The editor shows why a plan does not compute; that must not keep it from being saved. */
    private Optional<Calibrated> modelIfComputable(Item item, DataSet data, Plan plan, Progress progress) {
        try {
            return Optional.of(calibrations.model(item, data, plan, progress));
        } catch (InputException | PluginException unfinished) {
            return Optional.empty();
        }
    }

    private static boolean saving(Item item, Consumer<Progress> work) {
        return Background.modal("Saving " + item.name(), progress -> {
                    work.accept(progress);
                    return item;
                })
                .isPresent();
    }

    private Edits<StoredData> stored(Item item) {
        return dataSets.computeIfAbsent(item.dataSet(), key -> new Edits<>(project.readData(key), EDITS::fire));
    }

    private Edits<Plan> planEdits(Item model) {
        return plans.computeIfAbsent(model, key -> {
            if (project.isOutdated(key, stored(key).saved().current())) {
                outdated.add(key);
            }
            return new Edits<>(project.readPlan(key), EDITS::fire);
        });
    }

    private static Item changed(Item item) {
        CHANGES.fire();
        return item;
    }
}
