package org.specwright.ui.tests.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Finds widgets as a user does: among those on screen, in the dialog in front or else the window, by the text on them
 * or beside them. Mnemonics, shortcuts and a closing colon or ellipsis do not count.
 */
public final class Widgets {
    private Widgets() {}

    /** All of a type, in the order of their creation. */
    public static <W extends Widget> List<W> all(Class<W> type) {
        return Ui.get(() -> shown(front(), type));
    }

    /** The first of a type that has this text or tooltip. */
    public static <W extends Widget> W find(Class<W> type, String text) {
        return Ui.get(() -> named(shown(front(), type), text));
    }

    /** The first control of a type that follows a label, or has that text as its hint or tooltip. */
    public static <C extends Control> C field(Class<C> type, String label) {
        return Ui.get(() -> {
            List<Control> controls = shown(front(), Control.class);
            return controls.stream()
                    .dropWhile(control -> !(control instanceof Label && isNamed(control, label)))
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .orElseGet(() -> named(shown(front(), type), label));
        });
    }

    /** Everything that can be read in the dialog or window, a line for each widget or table row. */
    public static String text() {
        return Ui.get(() -> shown(front(), Widget.class).stream()
                .map(widget -> widget instanceof TableItem row ? String.join("\t", cells(row)) : textOf(widget))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n")));
    }

    public static List<List<String>> rows(Table table) {
        return Ui.get(() -> Arrays.stream(table.getItems()).map(Widgets::cells).toList());
    }

    /** The title of the dialog in front; empty if there is none. */
    public static String dialogTitle() {
        return Ui.get(() -> Ui.dialogs().isEmpty() ? "" : front().getText());
    }

    static Shell front() {
        List<Shell> dialogs = Ui.dialogs();
        return dialogs.isEmpty() ? Ui.window() : dialogs.get(dialogs.size() - 1);
    }

    public static <W extends Widget> List<W> shown(Widget root, Class<W> type) {
        return descend(root, !Control.class.isAssignableFrom(type))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static <W extends Widget> W named(List<W> candidates, String text) {
        return candidates.stream()
                .filter(widget -> isNamed(widget, text))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Nothing reads \"" + text + "\". There are: "
                        + candidates.stream()
                                .map(Widgets::textOf)
                                .filter(other -> !other.isBlank())
                                .limit(80)
                                .toList()));
    }

    static String textOf(Widget widget) {
        if (widget instanceof TreeItem || widget instanceof TableItem) {
            return ((Item) widget).getText();
        } else if (widget instanceof Text text) {
            return text.getText();
        } else if (widget instanceof StyledText text) {
            return text.getText();
        } else if (widget instanceof Combo combo) {
            return combo.getText();
        }
        return LegacyActionTools.removeMnemonics(caption(widget).replace("&&", "\0"))
                .replace('\0', '&');
    }

    private static String caption(Widget widget) {
        if (widget instanceof Item item) {
            return item.getText().replaceAll("\t.*", "");
        } else if (widget instanceof Button button) {
            return button.getText();
        } else if (widget instanceof Label label) {
            return label.getText();
        } else if (widget instanceof CLabel label) {
            return Objects.requireNonNullElse(label.getText(), "");
        } else if (widget instanceof Link link) {
            return link.getText().replaceAll("</?a[^>]*>", "");
        }
        return widget instanceof Group group ? group.getText() : "";
    }

    private static boolean isNamed(Widget widget, String text) {
        return Stream.of(
                        textOf(widget),
                        widget instanceof Control control ? control.getToolTipText() : null,
                        widget instanceof Text field ? field.getMessage() : null,
                        widget instanceof ToolItem item && item.getToolTipText() != null
                                ? item.getToolTipText().replaceAll(" \\([^(]*\\)$", "")
                                : null)
                .anyMatch(name -> name != null && bare(name).equals(bare(text)));
    }

    private static String bare(String text) {
        return text.strip().replaceAll("(:|…|\\.\\.\\.)$", "");
    }

    private static List<String> cells(TableItem row) {
        return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
                .mapToObj(row::getText)
                .toList();
    }

    private static Stream<Widget> descend(Widget widget, boolean withItems) {
        if (widget instanceof Control control && !control.isVisible()) {
            return Stream.empty();
        }
        Stream<Widget> children = Stream.concat(
                withItems ? Arrays.stream(items(widget)) : Stream.empty(),
                widget instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty());
        return Stream.concat(Stream.of(widget), children.flatMap(child -> descend(child, withItems)));
    }

    private static Widget[] items(Widget widget) {
        if (widget instanceof ToolBar bar) {
            return bar.getItems();
        } else if (widget instanceof CTabFolder folder) {
            return folder.getItems();
        } else if (widget instanceof TabFolder folder) {
            return folder.getItems();
        } else if (widget instanceof Tree tree) {
            return tree.getItems();
        } else if (widget instanceof TreeItem item && item.getExpanded()) {
            return item.getItems();
        } else if (widget instanceof Table table) {
            return Stream.concat(Arrays.stream(table.getColumns()), Arrays.stream(table.getItems()))
                    .toArray(Widget[]::new);
        }
        return new Widget[0];
    }
}
