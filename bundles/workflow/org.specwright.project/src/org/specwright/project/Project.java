package org.specwright.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.Publication;
import org.specwright.model.plan.Plan;
import org.specwright.model.profile.Profile;

/**
 * An open project, locked against other programs until it is closed. Every change takes effect by replacing or removing
 * one file, so a kill leaves the old state or the new, and every change is written to the history.
 */
public final class Project implements AutoCloseable {
    private final Ledger ledger;

    private Project(Ledger ledger) {
        this.ledger = ledger;
    }

    public static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(Index.FILE));
    }

    /** Starts a project in a new or empty folder. */
    public static Project create(Path folder, String name) {
        return new Project(Ledger.create(folder, Names.tidy(name)));
    }

    public static Project open(Path folder) {
        return new Project(Ledger.open(folder));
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

    /** The newest change first. */
    public synchronized List<Change> history() {
        return ledger.history();
    }

    /** The name itself, or with a number after it if another item of the kind has it. */
    public String freeName(Kind kind, String name) {
        return index().freeName(kind, name);
    }

    /** @param origin where the data came from, such as the files and how they were read */
    public synchronized Item addData(String name, DataSet data, String origin) {
        String details = Words.count(data.count(), "spectrum", "spectra") + ", "
                + data.spectra().axis() + "\n" + origin;
        return add(
                ledger.newEntry(Kind.DATA_SET, name, Optional.empty(), 0),
                "Added data set",
                details,
                item -> DataSetFile.write(
                        new StoredData(data, data, ExploreSettings.INITIAL, origin, List.of()), item.file()));
    }

    public StoredData readData(Item dataSet) {
        return DataSetFile.read(dataSet.file());
    }

    /** Saves edits of names, cells and columns. The imported values stay in the file as they were. */
    public synchronized void saveData(Item dataSet, DataSet edited, ExploreSettings exploration) {
        saveData(dataSet, readData(dataSet).edited(edited, exploration));
    }

    /** @param next the saved data set after some edits */
    public synchronized void saveData(Item dataSet, StoredData next) {
        StoredData stored = readData(dataSet);
        if (!stored.imported().equals(next.imported())) {
            throw new IllegalArgumentException("An edit cannot change what was imported");
        }
        ledger.change(
                "Edited data set",
                dataSet,
                Differences.between(stored, next),
                () -> DataSetFile.write(next, dataSet.file()));
    }

    /**
     * Adds rows under those that are there. Models give roles by row, and so stay valid.
     *
     * @param more as {@link Appending#fitted} gives them
     */
    public synchronized void appendData(Item dataSet, DataSet more, String origin) {
        StoredData next = readData(dataSet).appended(more, origin);
        String details = Words.count(more.count(), "spectrum", "spectra") + ": "
                + Words.list(more.spectra().names()) + "\n" + origin;
        ledger.change("Appended to data set", dataSet, details, () -> DataSetFile.write(next, dataSet.file()));
    }

    public synchronized void saveLaboratory(Laboratory next) {
        String details = Differences.between(Laboratory.of(folder()).facts(), next.facts());
        ledger.change("Changed laboratory settings", "", name(), details, () -> next.write(folder()));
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
    public synchronized Item addModel(String name, Item dataSet, Plan plan) {
        return add(
                ledger.newEntry(Kind.MODEL, name, Optional.of(dataSet.dataSet().id()), 0),
                "Added model",
                "Data set: " + dataSet.dataSet().name() + "\n" + Differences.of(plan),
                item -> PlanFile.write(plan, item.planFile()));
    }

    /** The saved plan of a model, whether or not it computes. */
    public synchronized Plan readPlan(Item model) {
        return isComputed(model) ? ModelFile.readPlanAsBuilt(model.file()) : PlanFile.read(model.planFile());
    }

    /** The saved model; absent while only its plan is saved. */
    public synchronized Optional<Analyser> readAnalyser(Item model) {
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

    public synchronized void saveModel(Item item, Calibrated model) {
        ledger.change("Saved model", item, planChanges(item, model.plan()), () -> {
            ModelFile.write(model, item.file());
            ProjectFolder.delete(item.planFile());
        });
    }

    /** Saves a plan that does not compute. The model file goes, so that nobody predicts with an outdated one. */
    public synchronized void savePlan(Item item, Plan plan) {
        ledger.change("Saved unfinished model", item, planChanges(item, plan), () -> {
            PlanFile.write(plan, item.planFile());
            ProjectFolder.delete(item.file());
        });
    }

    /** A published model has choices too: they lie beside its file, which stays as it is. */
    public synchronized void saveChoices(Item model, ChoicesFile<?> file, Choices choices) {
        String details = Differences.between(file.read(model).facts(), choices.facts());
        ledger.change("Saved " + file.noun(), model, details, () -> file.write(model, choices));
    }

    public synchronized Item addHierarchy(String name, Hierarchy hierarchy) {
        return addCopies(Kind.HIERARCHY, name, hierarchy);
    }

    public synchronized Item addProfile(String name, Profile profile) {
        return addCopies(Kind.PROFILE, name, profile);
    }

    /** Of a hierarchy, or of a published copy of one. */
    public Hierarchy readHierarchy(Item item) {
        return Hierarchy.startingWith(item.name(), item.id(), ModelFile.readAnalyser(item.file()));
    }

    /** Saves an item that {@link Kind#holdsCopies}. */
    public synchronized void saveWhole(Item item, Analyser whole) {
        item.requireChangeable();
        ledger.change(
                "Saved " + item.kind().noun(), item, Differences.of(whole), () -> ModelFile.write(whole, item.file()));
    }

    /** Freezes {@code model} as the next numbered, read-only copy of {@code source}. */
    public synchronized Item publish(Item source, Analyser model) {
        int number = index().nextNumber(source.id());
        Entry entry = ledger.newEntry(Kind.PUBLISHED, source.name() + " v" + number, Optional.of(source.id()), number);
        return freeze(entry, "Published model", model);
    }

    /** Adds a model that was built elsewhere. Without its data it cannot change, so it counts as published. */
    public synchronized Item addFinished(String name, Analyser model) {
        return freeze(
                ledger.newEntry(Kind.PUBLISHED, name, Optional.empty(), 0),
                model.parts().stream()
                                .allMatch(part -> part.provenance().transfer().isPresent())
                        ? "Added transferred model"
                        : "Imported model",
                model);
    }

    public synchronized void rename(String name) {
        Index next = new Index(Names.tidy(name), index().entries());
        ledger.change(
                "Renamed project",
                "",
                next.name(),
                Differences.line("Name", name(), next.name()),
                () -> ledger.store(next));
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

    private Item add(Entry entry, String action, String details, Consumer<Item> writing) {
        Item item = new Item(this, entry.file());
        ledger.change(action, entry.file(), entry.name(), details, () -> {
            ProjectFolder.create(item.file().getParent());
            writing.accept(item);
            ledger.store(index().with(entry));
        });
        return item;
    }

    private Item addCopies(Kind kind, String name, Analyser whole) {
        return add(
                ledger.newEntry(kind, name, Optional.empty(), 0),
                "Added " + kind.noun(),
                Differences.of(whole),
                item -> ModelFile.write(whole, item.file()));
    }

    private Item freeze(Entry entry, String action, Analyser model) {
        Analyser published = Publication.of(model);
        String warnings = published.warnings().stream()
                .map(note -> "\nWarning: " + note.text())
                .collect(Collectors.joining());
        return add(entry, action, Differences.of(model) + warnings, item -> {
            ModelFile.write(published, item.file());
            item.file().toFile().setReadOnly();
        });
    }

    private String planChanges(Item item, Plan plan) {
        item.requireChangeable();
        String changes = Differences.between(readPlan(item), plan);
        return changes.isEmpty() ? "The recipe is unchanged." : changes;
    }
}
