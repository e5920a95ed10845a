package org.specwright.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.swt.widgets.Widget;
import org.specwright.ui.parts.WorkingCopy;

/** The states that an item has gone through since it was opened, for undo and redo. */
public final class Edits<S> implements WorkingCopy<S> {
    /** Counts the edits, undos and redos of all items. */
    private static final AtomicLong CLOCK = new AtomicLong();

    /** @param moved when it was last done, undone or redone */
    private record Step<S>(String label, S state, AtomicLong moved) {
        Step(String label, S state) {
            this(label, state, new AtomicLong(CLOCK.incrementAndGet()));
        }
    }

    private final List<Step<S>> steps = new ArrayList<>();
    private final Listeners listeners = new Listeners();
    private final Runnable afterChange;
    private int position;
    private S saved;
    private boolean dirty;

    Edits(S saved, Runnable afterChange) {
        this.saved = saved;
        this.afterChange = afterChange;
        steps.add(new Step<>("", saved));
    }

    @Override
    public S get() {
        return steps.get(position).state();
    }

    @Override
    public void edit(String label, S value) {
        if (!Objects.equals(value, get())) {
            steps.subList(position + 1, steps.size()).clear();
            steps.add(new Step<>(label, value));
            moveTo(position + 1);
        }
    }

    @Override
    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Of several stacks, the one with the newest edit, so that they are undone as one. */
    static Optional<Edits<?>> nextToUndo(List<Edits<?>> stacks) {
        return stacks.stream()
                .filter(edits -> edits.undoable().isPresent())
                .max(Comparator.comparingLong(
                        edits -> edits.moved(edits.position).get()));
    }

    static Optional<Edits<?>> nextToRedo(List<Edits<?>> stacks) {
        return stacks.stream()
                .filter(edits -> edits.redoable().isPresent())
                .max(Comparator.comparingLong(
                        edits -> edits.moved(edits.position + 1).get()));
    }

    /** The label of the edit that undo would take back. */
    public Optional<String> undoable() {
        return position > 0 ? Optional.of(steps.get(position).label()) : Optional.empty();
    }

    public Optional<String> redoable() {
        return position + 1 < steps.size() ? Optional.of(steps.get(position + 1).label()) : Optional.empty();
    }

    public void undo() {
        undoable().ifPresent(label -> {
            moved(position).set(CLOCK.incrementAndGet());
            moveTo(position - 1);
        });
    }

    public void redo() {
        redoable().ifPresent(label -> {
            moved(position + 1).set(CLOCK.incrementAndGet());
            moveTo(position + 1);
        });
    }

    boolean isDirty() {
        return dirty;
    }

    S saved() {
        return saved;
    }

    void markSaved(S state) {
        saved = state;
        dirty = !Objects.equals(saved, get());
        afterChange.run();
    }

    /** Goes back to the saved state and forgets the steps. */
    void revert() {
        boolean changes = dirty;
        steps.clear();
        steps.add(new Step<>("", saved));
        position = 0;
        if (changes) {
            moveTo(0);
        }
    }

    /** Takes a state that has been saved in another way, and forgets the steps. */
    void restart(S state) {
        saved = state;
        dirty = true;
        revert();
    }

    <T> WorkingCopy<T> part(Function<S, T> reading, BiFunction<S, T, S> replacing) {
        return WorkingCopies.part(this, reading, replacing);
    }

    private AtomicLong moved(int step) {
        return steps.get(step).moved();
    }

    private void moveTo(int next) {
        position = next;
        dirty = !Objects.equals(saved, get());
        listeners.fire();
        afterChange.run();
    }
}
