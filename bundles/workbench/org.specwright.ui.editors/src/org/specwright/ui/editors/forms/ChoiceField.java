package org.specwright.ui.editors.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** One of a few values, from a drop-down list. */
public final class ChoiceField<T> extends Field {
    /** What a drop-down list takes beside its text. */
    private static final int ARROW_PIXELS = 46;

    private final Combo combo;
    private List<T> choices = List.of();
    private Function<T, String> names;
    private int shown = -1;

    public ChoiceField(Composite parent, String label, Function<T, String> names, Consumer<T> listener) {
        super(parent, label);
        this.names = names;
        combo = new Combo(inputs(), SWT.READ_ONLY);
        stretch(combo);
        Forms.passWheelOn(combo);
        inputs().addListener(SWT.Resize, event -> getDisplay().asyncExec(this::fit));
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index >= 0 && index != shown) {
                shown = index;
                fit();
                attempt(() -> listener.accept(choices.get(index)));
            }
        });
    }

    /** No choice, then each of the others. */
    public static <T> List<Optional<T>> withNone(List<T> others) {
        return Stream.concat(Stream.of(Optional.<T>empty()), others.stream().map(Optional::of))
                .toList();
    }

    /** Shows a value among its alternatives. One that is not among them is listed too, so that it is never misread. */
    public void set(List<T> alternatives, T value) {
        list(
                alternatives.contains(value)
                        ? alternatives
                        : Stream.concat(alternatives.stream(), Stream.of(value)).toList());
        int index = choices.indexOf(value);
        if (index != shown) {
            setError("");
        }
        shown = index;
        if (combo.getSelectionIndex() != index) {
            combo.select(index);
        }
        fit();
    }

    /** Lists alternatives of which none is chosen yet. */
    public void setUnchosen(List<T> alternatives) {
        list(alternatives);
        shown = -1;
        combo.deselectAll();
    }

    String text() {
        return combo.getText();
    }

    void rename(Function<T, String> other) {
        names = other;
        list(choices);
        // No new fit: the rows must not move when results arrive.
        combo.select(shown);
    }

    private void fit() {
        if (!isDisposed()) {
            makeRoom(combo, Forms.widthOf(combo, combo.getText()) + ARROW_PIXELS);
        }
    }

    private void list(List<T> alternatives) {
        choices = List.copyOf(alternatives);
        String[] items = choices.stream().map(names).toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
        }
    }
}
