package org.specwright.ui;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.data.DataSet;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;
import org.specwright.project.Choices;
import org.specwright.project.ChoicesFile;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.records.Account;
import org.specwright.records.Right;
import org.specwright.records.Safeguards;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.SampleSelection;
import org.specwright.ui.parts.WorkingCopy;

/** The project in the window, as its editors see and change it. */
public final class OpenProject {
    private static final Listeners CHANGES = new Listeners();
    private static final Listeners EDITS = new Listeners();
    private static final Listeners SELECTING = new Listeners();
    private static Optional<Item> lastSelectedIn = Optional.empty();
    private static volatile Optional<OpenProject> current = Optional.empty();

    private final Project project;
    private final Calibrations calibrations = new Calibrations();
    private final Map<Item, SampleSelection> selections = new HashMap<>();
    private final WorkingCopies copies;

    /** What the journal said at the last change, since menus ask all the time. */
    private volatile Optional<Account> account = Optional.empty();

    private volatile Optional<Duration> idleLimit = Optional.empty();

    private OpenProject(Project project) {
        this.project = project;
        copies = new WorkingCopies(project, calibrations, EDITS::fire, CHANGES::fire);
        readAccess();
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
        current.ifPresent(old -> {
            old.project.close();
            old.project.trail().access().signOut();
        });
        current = next.map(OpenProject::new);
        lastSelectedIn = Optional.empty();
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

    /** False for an operator, who sees only Routine and Instrument. */
    public static boolean showsItems() {
        return current.flatMap(OpenProject::account)
                .map(own -> own.may(Right.INSPECT))
                .orElse(true);
    }

    /** Who is signed in. Absent unless the project is controlled. */
    public Optional<Account> account() {
        return account;
    }

    /** After which the window locks. Absent unless the project is controlled. */
    public Optional<Duration> idleLimit() {
        return idleLimit;
    }

    /** For reading. Changes go through {@link #change}, so that the window follows them. */
    public Project project() {
        return project;
    }

    /** A data set's names, cells and columns. No edit changes its rows or spectra. Takes a model for its data set. */
    public WorkingCopy<DataSet> data(Item item) {
        return copies.data(item).part(StoredData::current, (stored, data) -> stored.edited(data, stored.exploration()));
    }

    /** It is undone and saved together with {@link #data}. */
    public WorkingCopy<ExploreSettings> exploration(Item item) {
        return copies.data(item).part(StoredData::exploration, (stored, next) -> stored.edited(stored.current(), next));
    }

    /** Changes both in one step of undo. */
    public void edit(Item item, String label, DataSet data, ExploreSettings exploration) {
        copies.data(item).edit(label, copies.data(item).get().edited(data, exploration));
    }

    /** All of a data set, with its computed columns. It is undone and saved together with {@link #data}. */
    public WorkingCopy<StoredData> stored(Item item) {
        return copies.data(item);
    }

    /**
     * Adds rows to a saved data set, for good. The editors of its models close, since they would calculate on the new
     * rows before the user has compared.
     */
    public boolean append(Item dataSet, DataSet more, String origin) {
        Optional<StoredData> grown = Background.modal("Saving " + dataSet.name(), progress -> {
            project.appendData(dataSet, more, origin);
            return project.readData(dataSet);
        });
        grown.ifPresent(stored -> {
            Editors.close(item -> item.hasDataSet() && item.dataSet().equals(dataSet));
            project.modelsOf(dataSet).forEach(copies::markOutdated);
            copies.data(dataSet).restart(stored);
            CHANGES.fire();
        });
        return grown.isPresent();
    }

    /** Saves a model that has been built elsewhere in the window, and drops any edits of its plan. */
    public void replaceModel(Item item, Calibrated model) {
        project.saveModel(item, model);
        copies.takeSaved(item, model.plan());
        CHANGES.fire();
    }

    /** A data set as it was before any edit. */
    public DataSet imported(Item item) {
        return copies.data(item).get().imported();
    }

    public WorkingCopy<Plan> plan(Item model) {
        return copies.plan(model);
    }

    /** Of a model or a published one, without reading its data set. */
    public Plan currentPlan(Item model) {
        return model.kind() == Kind.MODEL && copies.find(Edited.of(model)).isPresent()
                ? plan(model).get()
                : project.readPlan(model);
    }

    public <C extends Choices> WorkingCopy<C> choices(Item model, ChoicesFile<C> file) {
        return copies.choices(model, file).part(file::cast, (old, next) -> next);
    }

    public WorkingCopy<Hierarchy> hierarchy(Item item) {
        return copies.whole(item).part(Hierarchy.class::cast, (old, next) -> next);
    }

    public WorkingCopy<Profile> profile(Item item) {
        return copies.whole(item).part(Profile.class::cast, (old, next) -> next);
    }

    /** Of any item but a data set. A damaged model counts as a quantification, whose editor then says what is wrong. */
    public Purpose purpose(Item item) {
        try {
            return switch (item.kind()) {
                case HIERARCHY -> Purpose.HIERARCHY;
                case PROFILE -> Purpose.PROFILE;
                case PUBLISHED -> ModelFile.readPurpose(item.file());
                default -> ClassPlans.purposeOf(currentPlan(item).recipe().method());
            };
        } catch (InputException | PluginException unreadable) {
            return Purpose.QUANTIFICATION;
        }
    }

    /** Takes a model for its data set. */
    public SampleSelection selection(Item item) {
        return selections.computeIfAbsent(
                item.dataSet(),
                key -> new SampleSelection(() -> {
                    lastSelectedIn = Optional.of(key);
                    SELECTING.fire();
                }));
    }

    public Item addData(String name, DataSet data, String origin) {
        return changed(project.addData(name, data, origin));
    }

    /** As {@link #addData}, while the window stays drawn. Empty if the user was shown an error. */
    public Optional<Item> addDataWithProgress(String name, DataSet data, String origin) {
        return Background.modal("Saving " + name, progress -> project.addData(name, data, origin))
                .map(OpenProject::changed);
    }

    public Item addModel(String name, Item dataSet, Plan plan) {
        Item model = project.addModel(name, dataSet, plan);
        copies.markOutdated(model);
        return changed(model);
    }

    public Item addHierarchy(String name, Hierarchy hierarchy) {
        return changed(project.addHierarchy(name, hierarchy));
    }

    public Item addProfile(String name, Profile profile) {
        return changed(project.addProfile(name, profile));
    }

    public Item publish(Item source, Analyser model) {
        return changed(project.publish(source, model));
    }

    public Item addFinished(String name, Analyser model) {
        return changed(project.addFinished(name, model));
    }

    /** Also forgets what was read of the item and its models, since a later item may get the same file. */
    public void erase(Item deleted) {
        project.catalogue().erase(deleted);
        copies.forgetErased();
        selections.keySet().removeIf(item -> !item.exists());
        calibrations.forgetErased();
        CHANGES.fire();
    }

    public void change(Consumer<Project> change) {
        change.accept(project);
        readAccess();
        CHANGES.fire();
    }

    public Calibrations calibrations() {
        return calibrations;
    }

    public WorkingCopies copies() {
        return copies;
    }

    public boolean isDirty(Item item) {
        return copies.isDirty(Edited.of(item));
    }

    /** Returns false if the user cancelled, or was shown an error. */
    public boolean save(Item item) {
        return copies.save(Edited.of(item));
    }

    /** Hears the data set whenever its selected rows change. */
    public static void onSelect(Widget owner, Consumer<Item> listener) {
        SELECTING.add(owner, () -> lastSelectedIn.ifPresent(listener));
    }

    private void readAccess() {
        account = project.trail().access().account();
        idleLimit = account.map(
                any -> Duration.ofMinutes(Safeguards.of(project.trail()).idleMinutes()));
    }

    private static Item changed(Item item) {
        CHANGES.fire();
        return item;
    }
}
