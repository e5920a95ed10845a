package org.specwright.ui;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.project.Choices;
import org.specwright.project.ChoicesFile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Outdated;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.WorkingCopy;

/** The edits of a project that are held in memory, and their saving. A project is read only as far as it is used. */
public final class WorkingCopies {
    private static final long QUICK_BYTES = 16 << 20;

    private final Project project;
    private final Calibrations calibrations;
    private final Runnable afterEdit;
    private final Runnable afterSave;
    private final Map<Item, Edits<StoredData>> dataSets = new HashMap<>();
    private final Map<Item, Edits<Plan>> plans = new HashMap<>();
    private final Map<Item, Edits<Analyser>> wholes = new HashMap<>();
    private final Map<Edited, Edits<Choices>> choices = new LinkedHashMap<>();

    /** Models whose file is missing or stems from other data, so that they need saving though their plan is as saved. */
    private final Set<Item> outdated = new HashSet<>();

    WorkingCopies(Project project, Calibrations calibrations, Runnable afterEdit, Runnable afterSave) {
        this.project = project;
        this.calibrations = calibrations;
        this.afterEdit = afterEdit;
        this.afterSave = afterSave;
    }

    /** Data sets come before their models, which is the order to save them in. */
    public List<Edited> unsaved() {
        Stream<Edited> items = Stream.of(Kind.DATA_SET, Kind.MODEL, Kind.PROFILE, Kind.HIERARCHY)
                .flatMap(kind -> project.items(kind).stream())
                .map(Edited::of);
        return Stream.concat(items, choices.keySet().stream())
                .filter(this::isDirty)
                .toList();
    }

    /** Saving a data set can outdate an open model, which is then saved too. */
    public boolean saveAll() {
        for (List<Edited> left = unsaved(); !left.isEmpty(); left = unsaved()) {
            if (!save(left.get(0))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a model has a file, and that stems from other data than are saved. */
    public boolean isOutdated(Item model) {
        return outdated.contains(model) && project.isComputed(model);
    }

    /** Takes what a look at the files has found. Of a model that has been read meanwhile, more is known already. */
    public void foundOutdated(List<Item> models) {
        models.stream().filter(model -> !plans.containsKey(model)).forEach(outdated::add);
    }

    /** Takes a model for its data set. */
    Edits<StoredData> data(Item item) {
        return dataSets.computeIfAbsent(item.dataSet(), key -> new Edits<>(project.readData(key), afterEdit));
    }

    /** Whether reading an item's data set now would hold up the window. */
    boolean isSlowToRead(Item item) {
        return item.hasDataSet()
                && !dataSets.containsKey(item.dataSet())
                && item.dataSet().file().toFile().length() > QUICK_BYTES;
    }

    /** Takes what was read in the background, unless the data set has come into use meanwhile. */
    void offer(Item dataSet, StoredData read) {
        dataSets.computeIfAbsent(dataSet, key -> new Edits<>(read, afterEdit));
    }

    Edits<Plan> plan(Item model) {
        return plans.computeIfAbsent(model, key -> {
            if (project.isOutdated(key, data(key).saved().current())) {
                outdated.add(key);
            }
            return new Edits<>(project.readPlan(key), afterEdit);
        });
    }

    /** Of a hierarchy or a profile. */
    Edits<Analyser> whole(Item item) {
        return wholes.computeIfAbsent(item, key -> new Edits<>(ModelFile.readAnalyser(key.file()), afterEdit));
    }

    void takeSaved(Item model, Plan plan) {
        plan(model).restart(plan);
        if (project.isOutdated(model, data(model).saved().current())) {
            outdated.add(model);
        } else {
            outdated.remove(model);
        }
    }

    Edits<Choices> choices(Item model, ChoicesFile<?> file) {
        return choices.computeIfAbsent(Edited.of(model, file), key -> new Edits<>(file.read(model), afterEdit));
    }

    /** The undo stack of what is in use. */
    Optional<Edits<?>> find(Edited edited) {
        Map<Item, ? extends Edits<?>> items =
                wholes.containsKey(edited.item()) ? wholes : plans.containsKey(edited.item()) ? plans : dataSets;
        return Optional.ofNullable(edited.choices().isPresent() ? choices.get(edited) : items.get(edited.item()));
    }

    boolean isDirty(Edited edited) {
        return find(edited).filter(Edits::isDirty).isPresent()
                || edited.choices().isEmpty() && outdated.contains(edited.item()) && Editors.isOpen(edited.item());
    }

    void markOutdated(Item model) {
        outdated.add(model);
    }

    /**
     * A model takes its data set along, so that it can always be rebuilt from what is saved.
     *
     * @return false if the user cancelled, or was shown an error
     */
    boolean save(Edited edited) {
        Item item = edited.item();
        if (edited.choices().isPresent()) {
            ChoicesFile<?> file = edited.choices().get();
            return save(item, choices(item, file), (state, progress) -> project.saveChoices(item, file, state));
        }
        if (item.kind().holdsCopies()) {
            return save(item, whole(item), (state, progress) -> project.saveWhole(item, state));
        }
        return (!isDirty(Edited.of(item.dataSet())) || saveData(item.dataSet()))
                && (item.kind() != Kind.MODEL || saveModel(item));
    }

    /** Drops unsaved edits. */
    void revert(Edited edited) {
        find(edited).ifPresent(Edits::revert);
    }

    /** A later item may get the file of an erased one. */
    void forgetErased() {
        Stream.of(dataSets.keySet(), plans.keySet(), wholes.keySet(), outdated)
                .forEach(items -> items.removeIf(item -> !item.exists()));
        choices.keySet().removeIf(edited -> !edited.item().exists());
    }

    /** One part of the state as a working copy of its own, on the same undo stack. */
    public static <S, T> WorkingCopy<T> part(
            WorkingCopy<S> whole, Function<S, T> reading, BiFunction<S, T, S> replacing) {
        return new WorkingCopy<>() {
            @Override
            public T get() {
                return reading.apply(whole.get());
            }

            @Override
            public void edit(String label, T value) {
                whole.edit(label, replacing.apply(whole.get(), value));
            }

            @Override
            public void onChange(Widget owner, Runnable listener) {
                AtomicReference<T> last = new AtomicReference<>(get());
                whole.onChange(owner, () -> {
                    if (!Objects.equals(last.getAndSet(get()), get())) {
                        listener.run();
                    }
                });
            }
        };
    }

    private boolean saveData(Item item) {
        Edits<StoredData> edits = data(item);
        List<Item> leftBehind = new CopyOnWriteArrayList<>();
        return save(
                item,
                edits,
                (state, progress) -> {
                    project.saveData(item, state);
                    leftBehind.addAll(Outdated.modelsOf(item, state.current()));
                },
                () -> {
                    project.modelsOf(item).stream().filter(project::isComputed).forEach(outdated::remove);
                    outdated.addAll(leftBehind);
                });
    }

    private boolean saveModel(Item item) {
        DataSet data = data(item).get().current();
        return save(
                item,
                plan(item),
                (plan, progress) -> modelIfComputable(item, data, plan, progress)
                        .ifPresentOrElse(model -> project.saveModel(item, model), () -> project.savePlan(item, plan)),
                () -> outdated.remove(item));
    }

    /** The editor shows why a plan does not compute; that must not keep it from being saved. */
    private Optional<Calibrated> modelIfComputable(Item item, DataSet data, Plan plan, Progress progress) {
        try {
            return Optional.of(calibrations.model(item, data, plan, progress));
        } catch (InputException | PluginException unfinished) {
            return Optional.empty();
        }
    }

    private <S> boolean save(Item item, Edits<S> edits, BiConsumer<S, Progress> writing) {
        return save(item, edits, writing, () -> {});
    }

    /** @param written runs before the window is told */
    private <S> boolean save(Item item, Edits<S> edits, BiConsumer<S, Progress> writing, Runnable written) {
        S state = edits.get();
        boolean saved = Background.modal("Saving " + item.name(), progress -> {
                    writing.accept(state, progress);
                    return item;
                })
                .isPresent();
        if (saved) {
            written.run();
            edits.markSaved(state);
            afterSave.run();
        }
        return saved;
    }
}
