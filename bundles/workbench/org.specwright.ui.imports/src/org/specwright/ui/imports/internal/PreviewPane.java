package org.specwright.ui.imports.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.explore.DataPlots;
import org.specwright.io.Detections;
import org.specwright.plot.Colouring;
import org.specwright.ui.Theme;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** Shows the spectra that an import would give, their table, and what the user should know about them. */
final class PreviewPane {

    private static final int POINTS_IN_TABLE = 8;
    private static final int MESSAGE_LINES = 5;

    private final Label summary;
    private final Text messages;
    private final StackLayout pictures = new StackLayout();
    private final PlotView plot;
    private final ReadingsPane readings;
    private final CTabFolder tabs;
    private final SheetView samples;
    private final SheetView unmatched;
    private final Text fileText;
    private String shownTabs = "";

    PreviewPane(Composite parent, BiConsumer<String, String> settle) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(pane);
        summary = new Label(pane, SWT.NONE);
        summary.setFont(Theme.heading(1));
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(summary);
        messages = new Text(pane, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().exclude(true).hint(1, 1).applyTo(messages);
        messages.setVisible(false);

        SashForm halves = new SashForm(pane, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(halves);
        Composite upper = new Composite(halves, SWT.NONE);
        upper.setLayout(pictures);
        plot = new PlotView(upper);
        readings = new ReadingsPane(upper, settle);
        pictures.topControl = plot;
        tabs = new CTabFolder(halves, SWT.FLAT | SWT.BORDER);
        halves.setWeights(52, 48);
        samples = new SheetView(tabs);
        unmatched = new SheetView(tabs);
        fileText = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        fileText.setFont(JFaceResources.getTextFont());
        samples.addSelectionListener(plot::setSelectedRows);
        plot.addSelectionListener(samples::setSelectedRows);
        summary.setText("No spectra yet");
        plot.showMessage("Choose files or a folder, drop them here, or paste cells from a spreadsheet.");
        showTabs(Map.of("Samples", samples));
    }

    void showBusy() {
        summary.setText("Reading…");
    }

    void show(Preview preview) {
        summary.setText(Forms.literal(preview.summary()));
        if (!preview.readings().isEmpty()) {
            readings.show(preview);
        }
        pictures.topControl = preview.readings().isEmpty() ? plot : readings;
        Map<String, Control> pages = new LinkedHashMap<>();
        if (preview.data().isPresent()) {
            DataSet data = preview.data().get();
            draw(data, plot);
            samples.show(sheetOf(data));
            pages.put("Samples", samples);
        } else {

            plot.showMessage("Change the options on the left, or correct the file.");
            samples.show(Sheet.EMPTY);
        }
        Sheet leftOver = sheetOf(preview.findings().unmatched());
        if (leftOver.rows().length > 0) {
            unmatched.show(leftOver);
            pages.put("Unmatched names (" + leftOver.rows().length + ")", unmatched);
        }
        if (!preview.fileText().isEmpty()) {
            fileText.setText(preview.fileText());
            pages.put("File text", fileText);
        }
        showTabs(pages.isEmpty() ? Map.of("Samples", samples) : pages);
        showMessages(preview.messages(), preview.data().isPresent() ? Tone.WARNING : Tone.ERROR);
    }

    static void draw(DataSet data, PlotView plot) {
        plot.setSelectedRows(new int[0]);
        plot.setPlot(DataPlots.spectra("", data.spectra(), colouring(data)));
        plot.resetZoom();
    }

    private void showMessages(List<String> sentences, Tone tone) {
        messages.setBackground(messages.getParent().getBackground());
        tone.apply(messages);
        messages.setText(String.join("\n", sentences));
        Forms.reveal(messages, !sentences.isEmpty());
        int needed = messages.computeSize(summary.getSize().x - messages.computeTrim(0, 0, 0, 0).width, SWT.DEFAULT).y;
        ((GridData) messages.getLayoutData()).heightHint = Math.min(needed, MESSAGE_LINES * messages.getLineHeight());
        // GTK complains of a scroll bar beside a single line.
        messages.getVerticalBar().setVisible(needed > MESSAGE_LINES * messages.getLineHeight());
        messages.getParent().layout(true, true);
    }

    private void showTabs(Map<String, Control> pages) {
        if (!shownTabs.equals(pages.keySet().toString())) {
            shownTabs = pages.keySet().toString();
            Arrays.stream(tabs.getItems()).forEach(CTabItem::dispose);
            List.of(samples, unmatched, fileText).forEach(page -> page.setVisible(false));
            pages.forEach((title, page) -> {
                CTabItem tab = new CTabItem(tabs, SWT.NONE);
                tab.setText(title);
                tab.setControl(page);
            });
            tabs.setSelection(0);
        }
    }

    /** By the first property, which shows at a glance whether values and spectra belong together. */
    private static Colouring colouring(DataSet data) {
        return data.columns().stream()
                .filter(Column::isNumeric)
                .findFirst()
                .map(Colouring::byColumn)
                .orElseGet(() -> new Colouring.Classes(List.of("spectra"), new int[data.count()]));
    }

    private static Sheet sheetOf(DataSet data) {
        Spectra spectra = data.spectra();
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text("sample", spectra.names())));
        data.columns().forEach(column -> columns.add(SheetColumn.of(column.renamed(column.title()))));
        for (int point = 0; point < Math.min(POINTS_IN_TABLE, spectra.axis().size()); point++) {
            Axis axis = spectra.axis();
            String position = axis.names().isEmpty() ? Numbers.rounded(axis.at(point), 6) : axis.label(point);
            columns.add(SheetColumn.figures(
                    (position + " " + axis.unit().symbol()).strip(),
                    spectra.values().column(point)));
        }
        return Sheet.of(columns);
    }

    private static Sheet sheetOf(Detections.Unmatched names) {
        return Sheet.of(List.of(
                SheetColumn.text(
                        "name",
                        Stream.concat(names.spectra().stream(), names.references().stream())
                                .toList()),
                SheetColumn.text(
                        "has no",
                        Stream.concat(
                                        names.spectra().stream().map(name -> "reference values"),
                                        names.references().stream().map(name -> "spectrum"))
                                .toList())));
    }
}
