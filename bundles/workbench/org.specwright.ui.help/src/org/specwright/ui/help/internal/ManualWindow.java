package org.specwright.ui.help.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.ui.Dialogs;

/** The manual in a window beside the work: the contents, a search, and a page. */
final class ManualWindow {
    private static final String KEY = ManualWindow.class.getName();

    private final Shell shell;
    private final Text search;
    private final Table contents;
    private final Button back;
    private final PageView view;
    private final Deque<String> visited = new ArrayDeque<>();
    private List<String> listed = List.of();

    private ManualWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Specwright Manual");
        shell.setLayout(new FillLayout());
        shell.setData(KEY, this);
        SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(left);
        search = new Text(left, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search the manual");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        back = new Button(left, SWT.PUSH);
        back.setText("&Back");
        contents = new Table(left, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(contents);
        view = new PageView(sash, this::follow);
        sash.setWeights(28, 72);
        search.addListener(SWT.Modify, event -> list());
        search.addListener(
                SWT.DefaultSelection, event -> listed.stream().findFirst().ifPresent(this::openFound));
        contents.addListener(
                SWT.Selection,
                event -> Arrays.stream(contents.getSelectionIndices())
                        .mapToObj(listed::get)
                        .forEach(this::openFound));
        back.addListener(SWT.Selection, event -> {
            visited.removeFirst();
            open(visited.removeFirst());
        });
        list();
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(1000, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y + screen.height / 20, width, screen.height * 17 / 20);
        parent.setData(KEY, this);
        shell.open();
    }

    /** A dialog shuts out all windows but its own, so each gets a manual of its own. */
    static void show(Shell over, String address) {
        ManualWindow window = over.getData(KEY) instanceof ManualWindow known && !known.shell.isDisposed()
                ? known
                : new ManualWindow(over);
        window.open(address);
        window.shell.setActive();
        window.view.setFocus();
    }

    static boolean is(Shell shell) {
        return shell.getData(KEY) instanceof ManualWindow window && window.shell == shell;
    }

    private void list() {
        listed = Manual.search(search.getText());
        contents.removeAll();
        listed.forEach(file -> new TableItem(contents, SWT.NONE).setText(Manual.title(file)));
    }

    private void openFound(String file) {
        open(file);
        view.point(search.getText());
    }

    private void follow(String link) {
        String address = link.startsWith("#") ? fileOf(visited.getFirst()) + link : link;
        if (Manual.pages().contains(fileOf(address))) {
            open(address);
        } else if (link.startsWith("https://")) {
            Program.launch(link);
        } else {
            Dialogs.inform(
                    "Specwright Manual", "That link leads out of the manual, to " + link + " in Specwright's source.");
        }
    }

    private void open(String address) {
        visited.addFirst(address);
        back.setEnabled(visited.size() > 1);
        contents.setSelection(listed.indexOf(fileOf(address)));
        view.show(
                Manual.page(fileOf(address)), address.contains("#") ? address.substring(address.indexOf('#') + 1) : "");
    }

    private static String fileOf(String address) {
        return address.split("#", 2)[0];
    }
}
