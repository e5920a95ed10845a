package org.specwright.ui.editors.forms;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scrollable;
import org.specwright.core.InputException;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Icons;

/** What concerns a whole column of form rows. */
public final class Forms {
    /** Sent to every ancestor of a row whose height or error has changed. */
    public static final int CHANGED = 1001;

    private static final String LABELS = "label characters";
    private static final int USUAL_LABEL_CHARACTERS = 14;
    private static final int ROW_SPACING = 4;
    private static final int WHEEL_PIXELS = 16;

    private Forms() {}

    /** A composite that takes form rows, filling the width of its parent's grid. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        stack(column);
        return column;
    }

    /** A column that scrolls when it is taller than its place. Lay out the result's parent, not the result. */
    public static Composite scrollingColumn(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite column = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(column);
        scroller.setContent(column);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Listener fit = event -> {
            // Measuring is slow, and needless while the form is being built.
            if (scroller.getSize().x > 0) {
                scroller.setMinHeight(column.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
            }
        };
        scroller.addListener(SWT.Resize, fit);
        scroller.addListener(CHANGED, fit);
        return column;
    }

    /** Reports at once what was typed a moment ago. Call it before acting on a form's values. */
    public static void commit(Composite root) {
        descendants(root).toList().forEach(control -> {
            if (control instanceof TextField<?> field && !field.isDisposed()) {
                field.commit();
            }
        });
    }

    /** The first row whose text was refused, so that its value is not what the user sees. */
    public static Optional<String> refusal(Composite root) {
        return descendants(root)
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .filter(field -> !field.error().isEmpty())
                .map(field -> field.label().isEmpty() ? field.error() : field.label() + ": " + field.error())
                .findFirst();
    }

    /** Takes what is being typed, and refuses to go on while a row shows something else than its value. */
    public static void requireAccepted(Composite root) {
        commit(root);
        refusal(root).ifPresent(refusal -> {
            throw new InputException("Mend this entry first. " + refusal);
        });
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** @param icon the name of one of the {@link Icons} */
    public static Button button(Composite parent, String text, String icon, Runnable action) {
        Button button = button(parent, text, action);
        button.setImage(Icons.image(icon));
        return button;
    }

    /** Lets a new control fill its cell. GTK complains of one that is too small for its scroll bars, even at first. */
    public static void fillWithRoomForScrollBars(Scrollable control) {
        Point smallest = new Point(80, 80);
        control.setSize(smallest);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(smallest)
                .minSize(smallest)
                .applyTo(control);
    }

    /** Shows a control in its parent's grid, or takes it out. */
    public static void reveal(Control control, boolean shown) {
        // A grid gives its controls their cells only when it is first laid out.
        if (control.getLayoutData() == null && control.getParent().getLayout() instanceof GridLayout) {
            control.setLayoutData(new GridData());
        }
        if (control.getLayoutData() instanceof GridData cell && cell.exclude == shown) {
            cell.exclude = !shown;
            control.setVisible(shown);
            changed(control);
        }
    }

    /** Text for a label, button, menu item or tool tip, where an ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return Dialogs.literal(text);
    }

    /** The pixels that so many letters of a control's font take. */
    public static int widthOf(Control control, int characters) {
        return widthOf(control, "n".repeat(characters));
    }

    static int widthOf(Control control, String text) {
        GC gc = new GC(control);
        try {
            return gc.textExtent(text).x;
        } finally {
            gc.dispose();
        }
    }

    /** Sets a label's text. The window is laid out again only if the label's size changes, since that is slow. */
    public static void relabel(Label label, String text) {
        if (!literal(text).equals(label.getText())) {
            Point before = label.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            label.setText(literal(text));
            if (text.isEmpty()
                    || (label.getStyle() & SWT.WRAP) != 0
                    || !before.equals(label.computeSize(SWT.DEFAULT, SWT.DEFAULT))) {
                label.requestLayout();
            }
        }
    }

    /** Lays the ancestors out again after a control has changed its size. */
    public static void changed(Control control) {
        control.requestLayout();
        for (Composite ancestor = control.getParent(); ancestor != null; ancestor = ancestor.getParent()) {
            ancestor.notifyListeners(CHANGED, new Event());
        }
    }

    /** Gives the labels of the rows that are added to a column from now on another width. */
    public static void widenLabels(Composite column, int characters) {
        column.setData(LABELS, characters);
    }

    static int labelWidth(Control row) {
        for (Composite ancestor = row.getParent(); ancestor != null; ancestor = ancestor.getParent()) {
            if (ancestor.getData(LABELS) instanceof Integer characters) {
                return widthOf(row, characters);
            }
        }
        return widthOf(row, USUAL_LABEL_CHARACTERS);
    }

    static void stack(Composite column) {
        GridLayoutFactory.fillDefaults().spacing(0, ROW_SPACING).applyTo(column);
        fillWidth(column);
    }

    static void fillWidth(Control control) {
        if (control.getParent().getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        }
    }

    /** Scrolling past a drop-down list must move the column, and never change a recipe unnoticed. */
    public static void passWheelOn(Control control) {
        control.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            for (Composite ancestor = control.getParent(); ancestor != null; ancestor = ancestor.getParent()) {
                if (ancestor instanceof ScrolledComposite scroller) {
                    scroller.setOrigin(0, scroller.getOrigin().y - event.count * WHEEL_PIXELS);
                }
            }
        });
    }

    static void popUp(Menu menu, Control parent, Rectangle below) {
        menu.setLocation(parent.toDisplay(below.x, below.y + below.height));
        menu.setVisible(true);
    }

    private static Stream<Control> descendants(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Forms::descendants)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }
}
