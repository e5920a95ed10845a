package org.specwright.ui.editors.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.ui.Editors;

/**
 * A typed value. It is reported after a pause in typing, on Enter and on leaving the field; Escape takes the text back.
 * An {@link InputException} from the parser or from the listener is shown under the field.
 */
public class TextField<T> extends Field {
    private static final int PAUSE_MILLISECONDS = 500;

    private final Text text;
    private final Label unit;

    private final Function<String, T> parser;
    private final Function<T, String> format;
    private final Consumer<T> listener;
    private final Runnable afterPause = this::commit;
    private Optional<Button> more = Optional.empty();
    private String accepted = "";
    private boolean typed;
    private boolean closed;

    public TextField(
            Composite parent,
            String label,
            Function<String, T> parser,
            Function<T, String> format,
            Consumer<T> listener) {
        super(parent, label);
        this.parser = parser;
        this.format = format;
        this.listener = listener;
        text = new Text(inputs(), SWT.BORDER);
        stretch(text);
        unit = new Label(inputs(), SWT.NONE);
        Tone.QUIET.apply(unit);
        append(unit);
        Forms.reveal(unit, false);
        text.addListener(SWT.Modify, event -> {
            typed = true;
            getDisplay().timerExec(PAUSE_MILLISECONDS, afterPause);
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(Editors.FINISH_TYPING, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && (typed || !error().isEmpty())) {
                event.doit = false;
                show(accepted);
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            // A shortcut such as Save is about to act on the value.
            if (event.keyCode == SWT.MOD1) {
                commit();
            }
        });
        addListener(SWT.Dispose, event -> closed = true);
    }

    /** A field for any text. */
    public static TextField<String> plain(Composite parent, String label, Consumer<String> listener) {
        return new TextField<>(parent, label, text -> text, text -> text, listener);
    }

    /** Shows a value. If it is the one that the field already stands for, what is being typed stays as it is. */
    public final void set(T value) {
        String spelling = format.apply(value);
        if (!spelling.equals(accepted)) {
            accepted = spelling;
            show(spelling);
        }
    }

    public final void setUnit(String symbol) {
        Forms.reveal(unit, !symbol.isEmpty());
        Forms.relabel(unit, symbol);
    }

    /** Says in the empty field what leaving it empty means. */
    public final void setHint(String hint) {
        text.setMessage(hint);
    }

    /** Runs on Enter, once the text is accepted. The text is selected, so that the next one replaces it. */
    public final void whenEntered(Runnable action) {
        text.addListener(SWT.DefaultSelection, event -> {
            if (error().isEmpty()) {
                text.selectAll();
                action.run();
            }
        });
    }

    /** Lists texts to pick from, behind an arrow beside the field. */
    public final void offer(List<String> choices) {
        if (choices.isEmpty() && more.isEmpty()) {
            return;
        }
        Button arrow = more.orElseGet(this::addArrow);
        more = Optional.of(arrow);
        Menu offers = arrow.getMenu();
        Arrays.stream(offers.getItems()).forEach(MenuItem::dispose);
        for (String choice : choices) {
            MenuItem item = new MenuItem(offers, SWT.PUSH);
            item.setText(Forms.literal(choice));
            item.addListener(SWT.Selection, event -> {
                text.setText(choice);
                commit();
            });
        }
        Forms.reveal(arrow, !choices.isEmpty());
    }

    final void commit() {
        // Refused text is tried again, since another field may have changed in its favour.
        if (closed || !typed && error().isEmpty()) {
            return;
        }
        typed = false;
        attempt(() -> {
            T value = parser.apply(text.getText());
            String before = accepted;
            accepted = format.apply(value);
            try {
                if (!accepted.equals(before)) {
                    listener.accept(value);
                }
            } catch (InputException e) {
                accepted = before;
                throw e;
            }
        });
    }

    private Button addArrow() {
        Button arrow = new Button(inputs(), SWT.ARROW | SWT.DOWN);
        append(arrow);
        arrow.setMenu(new Menu(arrow));
        arrow.addListener(SWT.Selection, event -> Forms.popUp(arrow.getMenu(), inputs(), text.getBounds()));
        Forms.changed(this);
        return arrow;
    }

    private void show(String spelling) {
        text.setText(spelling);
        typed = false;
        setError("");
    }
}
