package org.specwright.ui.plugins.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.text.Words;
import org.specwright.plugins.Installer;
import org.specwright.plugins.Unit;
import org.specwright.plugins.UpdateSite;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.Theme;
import org.specwright.ui.parts.Background;

/** Shows the features of an update site, and installs those that are ticked. */
@NonNullByDefault({})
final class InstallDialog extends Dialog {
    private static final String TITLE = "Install New Software";
    private static final String TRUST = "A plug-in runs with all your rights. Install only from those whom you trust.";

    private final Installer installer = Installer.ofProduct();
    private Text address;
    private Button show;
    private Table table;
    private Label remark;
    private Background reading;
    private UpdateSite site;
    private boolean failed;
    private String installed = "";

    private InstallDialog() {
        super(Dialogs.shell());
    }

    static void ask() {
        Dialogs.attempt(TITLE, () -> {
            InstallDialog dialog = new InstallDialog();
            if (dialog.open() == OK) {
                Restart.offer("Installed", "Installed: " + dialog.installed);
            }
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
        ((GridLayout) area.getLayout()).numColumns = 5;
        reading = new Background(area);
        WidgetFactory.label(SWT.NONE).text("Update site:").create(area);
        address = WidgetFactory.text(SWT.BORDER)
                .message("Web address, folder or zip file")
                .create(area);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(360, SWT.DEFAULT)
                .applyTo(address);
        address.addListener(SWT.Modify, event -> clear());
        show = WidgetFactory.button(SWT.PUSH)
                .text("Show")
                .onSelect(event -> read())
                .create(area);
        addChooser(area, "Folder…", () -> FileChoosers.folder("Folder of the update site"));
        addChooser(
                area,
                "Zip File…",
                () -> FileChoosers.open("Zipped update site", FileChoosers.Filter.of("Zip files", "zip")));

        Composite frame = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(5, 1)
                .hint(SWT.DEFAULT, 200)
                .applyTo(frame);
        table = new Table(frame, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> updateButtons());
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        for (String heading : List.of("Feature", "Version", "Provider")) {
            int weight = table.getColumnCount() == 0 ? 2 : 1;
            columns.setColumnData(
                    WidgetFactory.tableColumn(SWT.NONE).text(heading).create(table), new ColumnWeightData(weight));
        }
        remark = WidgetFactory.label(SWT.WRAP).text(TRUST).create(area);
        GridDataFactory.fillDefaults()
                .span(5, 1)
                .hint(500, convertHeightInCharsToPixels(3))
                .applyTo(remark);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Install", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        Theme.colour(remark, () -> failed ? Theme.error() : Theme.muted());
        updateButtons();
    }

    @Override
    protected void okPressed() {
        List<Unit> features = ticked();
        List<String> signatures = new CopyOnWriteArrayList<>();
        Background.modal(
                        TITLE,
                        progress -> features.stream()
                                .map(feature -> installer.install(site, feature, signatures::add, progress))
                                .toList())
                .ifPresent(folders -> {
                    installed = Words.list(features.stream().map(Unit::name).toList()) + ".\n\n"
                            + String.join("\n", signatures);
                    super.okPressed();
                });
    }

    private void addChooser(Composite area, String text, Supplier<Optional<Path>> choosing) {
        WidgetFactory.button(SWT.PUSH)
                .text(text)
                .onSelect(event -> choosing.get().ifPresent(path -> {
                    address.setText(path.toString());
                    read();
                }))
                .create(area);
    }

    private void clear() {
        reading.cancel();
        table.removeAll();
        say(TRUST, false);
        updateButtons();
    }

    private void read() {
        String location = address.getText();
        clear();
        say("Reading the update site…", false);
        reading.run(
                progress -> {
                    UpdateSite found = UpdateSite.read(location);
                    return Map.entry(found, installer.offers(found));
                },
                offers -> list(offers.getKey(), offers.getValue()),
                failure -> say(Dialogs.message(failure), true));
    }

    private void list(UpdateSite found, List<Unit> features) {
        site = found;
        for (Unit feature : features) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setData(feature);
            row.setText(new String[] {feature.name(), feature.versionText(), feature.provider()});
            row.setChecked(features.size() == 1);
        }
        say(TRUST, false);
        updateButtons();
    }

    private void say(String text, boolean failure) {
        failed = failure;
        remark.setText(Dialogs.literal(text));
        remark.setForeground(failure ? Theme.error() : Theme.muted());
    }

    private void updateButtons() {
        Button install = getButton(IDialogConstants.OK_ID);
        install.setEnabled(!ticked().isEmpty());
        show.setEnabled(!address.getText().isBlank());
        getShell().setDefaultButton(install.getEnabled() ? install : show);
    }

    private List<Unit> ticked() {
        return Stream.of(table.getItems())
                .filter(TableItem::getChecked)
                .map(row -> (Unit) row.getData())
                .toList();
    }
}
