package org.specwright.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.specwright.ui.FileChoosers;

/** What a user does. Each action returns when the window is calm again, or when a dialog has opened. */
public final class User {
    private static final Deque<List<Path>> CHOSEN_FILES = new ConcurrentLinkedDeque<>();
    private static final int INPUT_MILLISECONDS = 150;

    private User() {}

    /** Clicks the button, link, toolbar button, tab or column header with this text or tooltip. */
    public static void click(String text) {
        click(Ui.get(() -> Widgets.named(
                Stream.of(Button.class, Link.class, ToolItem.class, CTabItem.class, TabItem.class, TableColumn.class)
                        .<Widget>flatMap(type -> Widgets.shown(Widgets.front(), type).stream())
                        .toList(),
                text)));
    }

    /** Also selects a row of a table or tree. */
    public static void click(Widget widget) {
        // The workbench enables its tools on a timer, a moment after the change that allows them.
        Ui.waitUntil("what is to be clicked is enabled", () -> !isGreyedOut(widget));
        Ui.act(() -> select(widget));
    }

    private static boolean isGreyedOut(Widget widget) {
        return widget instanceof ToolItem tool && !tool.isEnabled()
                || widget instanceof Button button && !button.isEnabled();
    }

    /** Double-clicks the row of a tree that has this text. */
    public static void open(String row) {
        TreeItem item = Widgets.find(TreeItem.class, row);
        click(item);
        Ui.act(() -> send(item.getParent(), SWT.DefaultSelection, item));
    }

    /** Replaces the text of the field beside a label. */
    public static void type(String label, String text) {
        Text field = Widgets.field(Text.class, label);
        Ui.act(() -> {
            requireEnabled(field.isEnabled() && field.getEditable(), field);
            field.setFocus();
            field.setText(text);
        });
    }

    /** Types, and presses Enter. */
    public static void enter(String label, String text) {
        Text field = Widgets.field(Text.class, label);
        type(label, text);
        Ui.act(() -> send(field, SWT.DefaultSelection, null));
    }

    /** Picks an entry of the drop-down list beside a label. */
    public static void choose(String label, String entry) {
        Combo combo = Widgets.field(Combo.class, label);
        Ui.act(() -> {
            requireEnabled(combo.isEnabled(), combo);
            assertTrue(combo.indexOf(entry) >= 0, () -> entry + " is not among " + List.of(combo.getItems()));
            combo.select(combo.indexOf(entry));
            send(combo, SWT.Selection, null);
        });
    }

    /** Chooses from the menu bar, as in {@code menu("File", "Save")}. */
    public static void menu(String... path) {
        menu(Ui.get(() -> Ui.window().getMenuBar()), path);
    }

    /** Chooses from the context menu of a control. */
    public static void contextMenu(Control control, String... path) {
        menu(Ui.get(control::getMenu), path);
    }

    /** Right-clicks the row of a tree that has this text, and chooses from its menu. */
    public static void contextMenu(String row, String... path) {
        TreeItem item = Widgets.find(TreeItem.class, row);
        click(item);
        contextMenu(Ui.get(item::getParent), path);
    }

    public static void menu(Menu menu, String... path) {
        Ui.act(() -> select(Widgets.named(items(menu, Arrays.copyOf(path, path.length - 1)), path[path.length - 1])));
    }

    /** The texts in a menu of the menu bar, with those that are disabled in brackets. */
    public static List<String> menuItems(String... path) {
        return Ui.get(() -> items(Ui.window().getMenuBar(), path).stream()
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .map(item -> item.isEnabled() ? Widgets.textOf(item) : "[" + Widgets.textOf(item) + "]")
                .toList());
    }

    /** Presses real keys, such as "M1+Z", "F2" or "DEL", wherever the focus is. */
    public static void press(String keys) {
        KeyStroke stroke;
        try {
            stroke = KeyStroke.getInstance(keys);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
        List<Integer> codes = new ArrayList<>(List.of(SWT.CTRL, SWT.COMMAND, SWT.SHIFT, SWT.ALT));
        codes.removeIf(modifier -> (stroke.getModifierKeys() & modifier) == 0);
        codes.add(Character.toLowerCase(stroke.getNaturalKey()));
        Ui.act(() -> Widgets.front().forceActive());
        Ui.waitUntil("the window has the keyboard", () -> Display.getCurrent().getActiveShell() == Widgets.front());
        Ui.act(() -> {
            codes.forEach(code -> postKey(SWT.KeyDown, code));
            Collections.reverse(codes);
            codes.forEach(code -> postKey(SWT.KeyUp, code));
        });
        // The keys travel through the window system, where their arrival cannot be awaited.
        Ui.pause(INPUT_MILLISECONDS);
        Ui.settle();
    }

    /** Presses the left mouse button at the first point of a control, moves through the others, and lets go. */
    public static void mouse(Control control, Point... path) {
        Ui.act(() -> {
            sendMouse(control, SWT.MouseDown, path[0]);
            Arrays.stream(path).skip(1).forEach(point -> sendMouse(control, SWT.MouseMove, point));
            sendMouse(control, SWT.MouseUp, path[path.length - 1]);
        });
    }

    /** Waits for the dialog with this title, clicks one of its buttons, and returns what it said. */
    public static String answer(String title, String button) {
        Ui.waitUntil(
                "the dialog \"" + title + "\" is open",
                () -> Widgets.dialogTitle().equals(title));
        String said = Widgets.text();
        click(button);
        return said;
    }

    /** Says what the next file chooser will return; no paths mean Cancel. Call it before the action that opens one. */
    public static void willChoose(Path... paths) {
        CHOSEN_FILES.add(List.of(paths));
    }

    static void answerFileChoosers() {
        CHOSEN_FILES.clear();
        FileChoosers.answerWith(title -> Objects.requireNonNull(
                CHOSEN_FILES.poll(), () -> "The file chooser \"" + title + "\" opened without User.willChoose"));
    }

    private static List<MenuItem> items(Menu root, String... path) {
        Menu menu = root;
        for (String step : path) {
            send(menu, SWT.Show, null);
            menu = Widgets.named(List.of(menu.getItems()), step).getMenu();
        }
        send(menu, SWT.Show, null);
        return List.of(menu.getItems());
    }

    private static void select(Widget widget) {
        Widget target = widget;
        if (widget instanceof Button button) {
            requireEnabled(button.isEnabled(), button);
            if (has(button, SWT.RADIO)) {
                Arrays.stream(button.getParent().getChildren())
                        .filter(other -> other != button && other instanceof Button && has(other, SWT.RADIO))
                        .forEach(other -> ((Button) other).setSelection(false));
            }
            button.setSelection(has(button, SWT.RADIO) || !button.getSelection());
        } else if (widget instanceof ToolItem item) {
            requireEnabled(item.isEnabled(), item);
            item.setSelection(has(item, SWT.RADIO) || !item.getSelection());
        } else if (widget instanceof MenuItem item) {
            requireEnabled(item.isEnabled(), item);
            item.setSelection(has(item, SWT.RADIO) || !item.getSelection());
            for (Menu menu = item.getParent(); menu != null; menu = menu.getParentMenu()) {
                send(menu, SWT.Hide, null);
            }
        } else if (widget instanceof CTabItem tab) {
            tab.getParent().setSelection(tab);
            target = tab.getParent();
        } else if (widget instanceof TabItem tab) {
            tab.getParent().setSelection(tab);
            target = tab.getParent();
        } else if (widget instanceof TreeItem row) {
            row.getParent().setFocus();
            row.getParent().setSelection(row);
            target = row.getParent();
        } else if (widget instanceof TableItem row) {
            row.getParent().setFocus();
            row.getParent().setSelection(row);
            target = row.getParent();
        }
        send(target, SWT.Selection, target == widget ? null : widget);
    }

    private static boolean has(Widget widget, int style) {
        return (widget.getStyle() & style) != 0;
    }

    private static void requireEnabled(boolean enabled, Widget widget) {
        assertTrue(enabled, () -> "\"" + Widgets.textOf(widget) + "\" is disabled");
    }

    private static void send(Widget target, int type, Widget item) {
        Event event = new Event();
        event.item = item;
        target.notifyListeners(type, event);
    }

    private static void sendMouse(Control control, int type, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.count = event.button;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        control.notifyListeners(type, event);
    }

    private static void postKey(int type, int code) {
        Event event = new Event();
        event.type = type;
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        Display.getCurrent().post(event);
    }
}
