package org.specwright.ui.plugins.internal;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.specwright.core.registry.Extension;
import org.specwright.core.text.Words;
import org.specwright.plugins.Contributions;
import org.specwright.plugins.Installer;
import org.specwright.plugins.Plugin;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;

/** The installed plug-ins with their contributions. Added ones come first, opened, and with their faults. */
@NonNullByDefault({})
final class PluginsDialog extends Dialog {
    private static final String TITLE = "Plug-ins";

    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = INSTALL + 1;

    private final List<Plugin> plugins = Plugin.all();
    private Tree tree;
    private Text details;

    private Runnable afterwards = () -> {};

    private PluginsDialog() {
        super(Dialogs.shell());
    }

    static void show() {
        Dialogs.attempt(TITLE, () -> {
            PluginsDialog dialog = new PluginsDialog();
            dialog.open();
            dialog.afterwards.run();
        });
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        filter.setToolTipText("Part of a name, an id or a kind, such as  driver");
        GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> list(filter.getText()));
        Composite frame = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(880, 340).applyTo(frame);
        tree = new Tree(frame, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
        tree.setHeaderVisible(true);
        TreeColumnLayout columns = new TreeColumnLayout();
        frame.setLayout(columns);
        addColumn(columns, "Name", 44);
        addColumn(columns, "Id", 28);
        addColumn(columns, "Kind", 16);
        addColumn(columns, "State", 12);
        details = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(600, 120).applyTo(details);
        tree.addListener(SWT.Selection, event -> showSelection());
        Installer.dropinsFolder().ifPresent(folder -> {
            Label hint = new Label(area, SWT.WRAP);
            hint.setText(Dialogs.literal("To add a single jar, put it in " + folder + " and start Specwright again."));
            GridDataFactory.fillDefaults().hint(600, SWT.DEFAULT).applyTo(hint);
            Theme.colour(hint, Theme::muted);
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, INSTALL, "Install New Software…", false);
        createButton(parent, REMOVE, "Remove…", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
        list("");
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == INSTALL) {
            afterwards = InstallDialog::ask;
            close();
        } else if (button == REMOVE) {
            selectedPlugin().ifPresent(plugin -> Dialogs.attempt(TITLE, () -> remove(plugin)));
        } else {
            super.buttonPressed(button);
        }
    }

    private void addColumn(TreeColumnLayout layout, String heading, int weight) {
        TreeColumn column = new TreeColumn(tree, SWT.NONE);
        column.setText(heading);
        layout.setColumnData(column, new ColumnWeightData(weight));
    }

    private void list(String filter) {
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        tree.removeAll();
        for (Plugin plugin : plugins) {
            List<Extension<?>> found = plugin.contributions().stream()
                    .filter(each -> mentions(
                            wanted, each.name(), each.id(), each.point().noun()))
                    .toList();
            if (!found.isEmpty()) {
                add(plugin, found)
                        .setExpanded(!wanted.isEmpty() || plugin.file().isPresent());
            } else if (mentions(wanted, plugin.name(), plugin.id())) {
                add(plugin, plugin.contributions());
            }
        }
        if (tree.getItemCount() > 0) {
            TreeItem first = tree.getItem(0);
            tree.setSelection(wanted.isEmpty() || !first.getExpanded() ? first : first.getItem(0));
        }
        details.setText("Nothing that is installed has such a name.");
        showSelection();
    }

    private static boolean mentions(String wanted, String... texts) {
        return Stream.of(texts).anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
    }

    private TreeItem add(Plugin plugin, List<Extension<?>> contributions) {
        boolean added = plugin.file().isPresent();
        TreeItem row = new TreeItem(tree, SWT.NONE);
        row.setData(plugin);
        row.setText(new String[] {plugin.name(), plugin.id(), "Plug-in", added ? "Added" : "Built in"});
        plugin.fault().ifPresent(fault -> mark(row, "Left out"));
        for (Extension<?> extension : contributions) {
            TreeItem child = new TreeItem(row, SWT.NONE);
            child.setData(extension);
            child.setText(new String[] {
                extension.name(),
                extension.id(),
                Words.capitalised(extension.point().noun())
            });
            if (added && Contributions.fault(extension).isPresent()) {
                mark(child, "Faulty");
            }
        }
        return row;
    }

    private static void mark(TreeItem row, String state) {
        row.setText(3, state);
        row.setForeground(Theme.error());
    }

    private void showSelection() {
        for (TreeItem row : tree.getSelection()) {
            details.setText(
                    row.getData() instanceof Plugin plugin
                            ? Details.of(plugin)
                            : Details.of((Extension<?>) row.getData()));
        }
        getButton(REMOVE)
                .setEnabled(selectedPlugin()
                        .flatMap(Plugin::file)
                        .filter(Files::exists)
                        .isPresent());
    }

    private Optional<Plugin> selectedPlugin() {
        return Stream.of(tree.getSelection())
                .map(row -> (Plugin) (row.getParentItem() == null ? row : row.getParentItem()).getData())
                .findFirst();
    }

    private void remove(Plugin plugin) {
        Installer installer = Installer.ofProduct();
        String question = "Remove \"" + plugin.name() + "\"? This deletes " + installer.entryOf(plugin)
                + ".\n\nModels that use it will not predict until it is installed again.";
        if (Dialogs.confirm("Remove Plug-in", question, "Remove")) {
            installer.remove(plugin);
            afterwards = () -> Restart.offer("Removed", "\"" + plugin.name() + "\" was removed.");
            close();
        }
    }
}
