package org.specwright.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Reserved;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.Publication;
import org.specwright.model.plan.Plan;
import org.specwright.model.profile.Profile;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.Permit;
import org.specwright.records.Trail;
import org.specwright.records.TrailEntry;

/**
 * An open project, locked against other programs until it is closed. Every change takes effect by replacing or removing
 * one file, so a kill leaves the old state or the new, and every change goes through its {@link Trail}.
 */
public final class Project implements AutoCloseable {
    private final Ledger ledger;

    private Project(Ledger ledger) {
        this.ledger = ledger;
    }

    public static boolean exists(Path folder) {
        return Trail.isProject(folder);
    }

    /** Starts a project in a new or empty folder. */
    public static Project create(Path folder, String name) {
        return new Project(Ledger.create(folder, Names.tidy(name)));
    }

    public static Project open(Path folder) {
        return new Project(Ledger.open(folder));
    }

    /** A project as it stands now, while another program may have it open. It cannot be changed. */
    public static Project glance(Trail trail) {
        return new Project(new Ledger(trail));
    }

    /** The name of a project, without opening it. */
    public static String nameOf(Path folder) {
        return Index.read(folder).name();
    }

    public Path folder() {
        return ledger.folder();
    }

    public String name() {
        return index().name();
    }

    /** The items that are not deleted, oldest first. */
    public List<Item> items(Kind kind) {
        return select(entry -> entry.kind() == kind && index().isPresent(entry));
    }

    /** With the deleted ones, oldest first. None is ever erased, so this list only grows. */
    public List<Item> everPublished() {
        return select(entry -> entry.kind() == Kind.PUBLISHED);
    }

    public List<Item> modelsOf(Item dataSet) {
        return select(entry -> entry.kind() == Kind.MODEL && entry.comesFrom(dataSet.id()) && index().isPresent(entry));
    }

    public Catalogue catalogue() {
        return new Catalogue(this, ledger);
    }

    /** The item with an id, unless it is deleted. */
    public Optional<Item> find(String id) {
        return index().find(id).filter(index()::isPresent).map(entry -> new Item(this, id));
    }

    public Trail trail() {
        return ledger.trail();
    }

    /** The entries of the trail that changed its items, the newest first. */
    public List<TrailEntry> history() {
        return trail().newestFirst(Arrays.stream(EventType.values())
                        .filter(EventType::isEdit)
                        .toList())
                .toList();
    }

    /** The name itself, or with a number after it if another item of the kind has it. */
    public String freeName(Kind kind, String name) {
        return index().freeName(kind, name);
    }

    /** @param origin where the data came from, such as the files and how they were read */
    public Item addData(String name, DataSet data, String origin) {
        return permitted(
                EventType.ADDED,
                permit -> add(
                        ledger.newEntry(Kind.DATA_SET, name, Optional.empty(), 0),
                        permit,
                        List.of(
                                Amendment.remark(Words.count(data.count(), "spectrum", "spectra") + ", "
                                        + data.spectra().axis()),
                                Amendment.remark(origin)),
                        item -> DataSetFile.write(
                                new StoredData(data, data, ExploreSettings.INITIAL, origin, List.of()), item.file())));
    }

    public StoredData readData(Item dataSet) {
        return DataSetFile.read(dataSet.file());
    }

    /** Saves edits of names, cells and columns. The imported values stay in the file as they were. */
    public void saveData(Item dataSet, DataSet edited, ExploreSettings exploration) {
        saveData(dataSet, readData(dataSet).edited(edited, exploration));
    }

    /** @param next the saved data set after some edits */
    public void saveData(Item dataSet, StoredData next) {
        save(
                EventType.EDITED,
                dataSet,
                () -> {
                    StoredData stored = readData(dataSet);
                    if (!stored.imported().equals(next.imported())) {
                        throw new IllegalArgumentException("An edit cannot change what was imported");
                    }
                    return Differences.between(stored, next);
                },
                () -> DataSetFile.write(next, dataSet.file()));
    }

    /**
     * Adds rows under those that are there. Models give roles by row, and so stay valid.
     *
     * @param more as {@link Appending#fitted} gives them
     */
    public void appendData(Item dataSet, DataSet more, String origin) {
        save(
                EventType.APPENDED,
                dataSet,
                () -> List.of(
                        Amendment.fact(
                                Words.count(more.count(), "spectrum", "spectra"),
                                Words.list(more.spectra().names())),
                        Amendment.remark(origin)),
                () -> DataSetFile.write(readData(dataSet).appended(more, origin), dataSet.file()));
    }

    public void saveLaboratory(Laboratory next) {
        change(
                EventType.LABORATORY_CHANGED,
                permit -> ledger.change(
                        permit.on(
                                "",
                                "",
                                name(),
                                Amendment.between(Laboratory.of(folder()).facts(), next.facts())),
                        List.of(Laboratory.FILE),
                        () -> next.write(folder())));
    }

    /** The item of some kinds with a name, in any letter case. The lack of one is an error that lists the others. */
    public Item named(String name, Kind first, Kind... others) {
        List<Item> all = Stream.concat(Stream.of(first), Stream.of(others))
                .flatMap(kind -> items(kind).stream())
                .toList();
        return all.stream()
                .filter(item -> item.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("The project has no " + first.noun() + " \"" + name + "\". "
                        + (all.isEmpty()
                                ? "It has no " + first.noun() + "s yet."
                                : "Its " + first.noun() + "s are: "
                                        + Words.list(
                                                all.stream().map(Item::name).toList(), 30) + ".")));
    }

    /** Adds a model that is not computed yet. */
    public Item addModel(String name, Item dataSet, Plan plan) {
        return permitted(
                EventType.ADDED,
                permit -> add(
                        ledger.newEntry(
                                Kind.MODEL, name, Optional.of(dataSet.dataSet().id()), 0),
                        permit,
                        Differences.joined(
                                List.of(Amendment.fact(
                                        "Data set", dataSet.dataSet().name())),
                                Differences.of(plan).stream()),
                        item -> PlanFile.write(plan, item.planFile())));
    }

    /** The saved plan of a model, whether or not it computes. */
    public synchronized Plan readPlan(Item model) {
        return isComputed(model) ? ModelFile.readPlanAsBuilt(model.file()) : PlanFile.read(model.planFile());
    }

    /** The saved model; absent while only its plan is saved. */
    public synchronized Optional<Analyser> readAnalyser(Item model) {
        if (model.kind() == Kind.PUBLISHED) {
            trail().requireAsFirstWritten(model.id(), model.name());
        }
        return isComputed(model) ? Optional.of(ModelFile.readAnalyser(model.file())) : Optional.empty();
    }

    /** A plan file outranks the model file beside it, which is what makes each of the two saves one step. */
    public boolean isComputed(Item model) {
        return !Files.exists(model.planFile());
    }

    /** Whether a model's file is missing, or was computed from other data than these. */
    public synchronized boolean isOutdated(Item model, DataSet data) {
        return !isComputed(model)
                || !ModelFile.readHeader(model.file()).provenance().dataSha256().equals(Checksums.of(data));
    }

    public void saveModel(Item item, Calibrated model) {
        save(EventType.SAVED, item, () -> planChanges(item, model.plan()), () -> {
            ModelFile.write(model, item.file());
            ProjectFolder.delete(item.planFile());
        });
    }

    /** Saves a plan that does not compute. The model file goes, so that nobody predicts with an outdated one. */
    public void savePlan(Item item, Plan plan) {
        save(EventType.SAVED_UNFINISHED, item, () -> planChanges(item, plan), () -> {
            PlanFile.write(plan, item.planFile());
            ProjectFolder.delete(item.file());
        });
    }

    /** A published model has choices too: they lie beside its file, which stays as it is. */
    public void saveChoices(Item model, ChoicesFile<?> file, Choices choices) {
        change(
                EventType.SAVED,
                permit -> ledger.change(
                        permit.on(
                                file.noun(),
                                model.id(),
                                model.name(),
                                Amendment.between(file.read(model).facts(), choices.facts())),
                        List.of(Reserved.nameIn(folder(), file.of(model))),
                        () -> file.write(model, choices)));
    }

    public Item addHierarchy(String name, Hierarchy hierarchy) {
        return addCopies(Kind.HIERARCHY, name, hierarchy);
    }

    public Item addProfile(String name, Profile profile) {
        return addCopies(Kind.PROFILE, name, profile);
    }

    /** Of a hierarchy, or of a published copy of one. */
    public Hierarchy readHierarchy(Item item) {
        return Hierarchy.startingWith(item.name(), item.id(), ModelFile.readAnalyser(item.file()));
    }

    /** Saves an item that {@link Kind#holdsCopies}. */
    public void saveWhole(Item item, Analyser whole) {
        item.requireChangeable();
        save(
                EventType.SAVED,
                item,
                () -> Differences.between(ModelFile.readAnalyser(item.file()), whole),
                () -> ModelFile.write(whole, item.file()));
    }

    /** Freezes {@code model} as the next numbered, read-only copy of {@code source}. */
    public Item publish(Item source, Analyser model) {
        return permitted(EventType.PUBLISHED, permit -> {
            int number = index().nextNumber(source.id());
            return freeze(
                    ledger.newEntry(Kind.PUBLISHED, source.name() + " v" + number, Optional.of(source.id()), number),
                    permit,
                    model);
        });
    }

    /** Adds a model that was built elsewhere. Without its data it cannot change, so it counts as published. */
    public Item addFinished(String name, Analyser model) {
        boolean moved = model.parts().stream()
                .allMatch(part -> part.provenance().transfer().isPresent());
        return permitted(
                moved ? EventType.TRANSFER_ADDED : EventType.MODEL_IMPORTED,
                permit -> freeze(
                        ledger.newEntry(Kind.PUBLISHED, name, Optional.empty(), versionOf(name, model)),
                        permit,
                        model));
    }

    public void rename(String name) {
        String tidy = Names.tidy(name);
        change(
                EventType.PROJECT_RENAMED,
                permit -> ledger.store(
                        permit.on("", "", tidy, List.of(Amendment.of("Name", name(), tidy))),
                        new Index(tidy, index().entries())));
    }

    @Override
    public synchronized void close() {
        ledger.close();
    }

    Index index() {
        return ledger.index();
    }

    List<Item> select(Predicate<Entry> wanted) {
        return index().entries().stream()
                .filter(wanted)
                .map(entry -> new Item(this, entry.file()))
                .toList();
    }

    void change(EventType event, Consumer<Permit> work) {
        permitted(event, permit -> {
            work.accept(permit);
            return this;
        });
    }

    /** The permit comes before the monitor, since the window may have to ask for a reason. */
    private <T> T permitted(EventType event, Function<Permit, T> work) {
        Permit permit = trail().permit(event);
        synchronized (this) {
            return work.apply(permit);
        }
    }

    private void save(EventType event, Item item, Supplier<List<Amendment>> changes, Runnable writing) {
        change(event, permit -> ledger.change(item.entry().act(permit, changes.get()), item.ownFiles(), writing));
    }

    private Item add(Entry entry, Permit permit, List<Amendment> facts, Consumer<Item> writing) {
        Item item = new Item(this, entry.file());
        ledger.change(
                entry.act(permit, facts),
                Stream.concat(item.ownFiles().stream(), Stream.of(Index.FILE)).toList(),
                () -> {
                    ProjectFolder.create(item.file().getParent());
                    writing.accept(item);
                    ledger.store(index().with(entry));
                });
        return item;
    }

    private Item addCopies(Kind kind, String name, Analyser whole) {
        return permitted(
                EventType.ADDED,
                permit -> add(
                        ledger.newEntry(kind, name, Optional.empty(), 0),
                        permit,
                        Differences.of(whole),
                        item -> ModelFile.write(whole, item.file())));
    }

    private Item freeze(Entry entry, Permit permit, Analyser model) {
        Analyser published = Publication.of(model);
        return add(
                entry,
                permit,
                Differences.joined(
                        Differences.of(model),
                        published.warnings().stream().map(note -> Amendment.fact("Warning", note.text()))),
                item -> {
                    ModelFile.write(published, item.file());
                    item.file().toFile().setReadOnly();
                });
    }

    private List<Amendment> planChanges(Item item, Plan plan) {
        item.requireChangeable();
        List<Amendment> changes = Differences.between(readPlan(item), plan);
        return changes.isEmpty() ? List.of(Amendment.remark("The recipe is unchanged.")) : changes;
    }

    /** A second file of the same name that tells the same is the next version: "Protein 2" has the number 2. */
    private int versionOf(String name, Analyser model) {
        String tidy = Names.tidy(name);
        String free = freeName(Kind.PUBLISHED, tidy);
        boolean follows = free.matches(Pattern.quote(tidy) + " \\d{1,4}")
                && items(Kind.PUBLISHED).stream()
                        .filter(item -> item.name().equalsIgnoreCase(tidy))
                        .map(item -> ModelFile.readAnalyser(item.file()))
                        .anyMatch(first -> first.purpose() == model.purpose()
                                && first.quantities().stream().allMatch(model.quantities()::contains));
        return follows ? Integer.parseInt(free.substring(tidy.length() + 1)) : 0;
    }
}
