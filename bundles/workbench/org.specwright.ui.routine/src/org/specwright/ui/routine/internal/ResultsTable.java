package org.specwright.ui.routine.internal;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.core.text.Words;
import org.specwright.records.Signable;
import org.specwright.report.Certificate;
import org.specwright.routine.ControlChart;
import org.specwright.routine.Line;
import org.specwright.routine.LineCsv;
import org.specwright.routine.LineFilter;
import org.specwright.routine.Recorded;
import org.specwright.routine.ResultLog;
import org.specwright.routine.SampleResult;
import org.specwright.routine.WideExport;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.CellEdit;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.model.Tabs;
import org.specwright.ui.model.VerdictColumn;
import org.specwright.ui.parts.Background;
import org.specwright.ui.records.AccountActions;

/** The recorded results, the newest first. Reference values are typed or pasted into it. */
final class ResultsTable {
    /** So that a series of any length takes the same memory. */
    private static final int MOST = 2000;

    private record Loaded(List<Line> lines, List<ControlChart> charts, List<ResultLog.Entry> history) {}

    private final ResultLog log;
    private final ChartPanel chart;
    private final SheetView view;
    private final SheetView history;
    private final Remark why;
    private final Remark remark;
    private final Button detailed;
    private final Text from;
    private final Text to;
    private final Background loading;
    private boolean full;
    private LineFilter period = LineFilter.ALL;
    private List<Line> lines = List.of();

    /** Present while a measurement of several lines is shown as one. */
    private Optional<SampleSheet> bySample = Optional.empty();

    /** @param picked hears of a result that the user has selected alone */
    ResultsTable(Tabs tabs, ResultLog log, ChartPanel chart, Consumer<Line> picked) {
        this.log = log;
        this.chart = chart;
        Composite page = tabs.add("Results", parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        view = VerdictColumn.lit(new SheetView(page));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
        Composite foot = Forms.column(page);
        GridLayoutFactory.fillDefaults().margins(6, 0).applyTo(foot);
        detailed = new Button(foot, SWT.CHECK);
        detailed.setText("Show a line for each property");
        GridDataFactory.swtDefaults().applyTo(detailed);
        detailed.addListener(SWT.Selection, event -> show(lines));
        why = new Remark(foot, Tone.PLAIN);
        remark = new Remark(foot, Tone.QUIET);
        history = tabs.add("Reference history", SheetView::new);
        from = day("From day");
        to = day("To day");
        tool(
                "Certificate…",
                "Write the certificate of the selected samples, or else of all that pass the filter",
                () -> certify(ReportOutlet.FILE));
        tool("Print…", "Print that certificate", () -> certify(ReportOutlet.PRINTER));
        tool(
                "Export…",
                "Write the selected results, or else all that pass the filter, as CSV or as a workbook",
                this::export);
        tool(
                "Send to Data Set…",
                "Make a data set of the selected samples, or else of all that pass the filter",
                () -> SendDialog.ask(log, chosen()));
        Button sign = tool("Sign…", "Sign the selected measurements", this::sign);
        Runnable offer = () -> {
            sign.setVisible(OpenProject.find().flatMap(OpenProject::account).isPresent());
            ((RowData) sign.getLayoutData()).exclude = !sign.getVisible();
            sign.requestLayout();
        };
        OpenProject.onChange(sign, offer);
        offer.run();
        view.setEditing((label, edits, notes) -> enter(edits, notes));
        view.addSelectionListener(rows -> {
            chart.plot()
                    .setSelectedRows(
                            among(rows).stream().mapToInt(LineSheets::row).toArray());
            explain(rows).ifPresent(picked);
        });
        chart.plot().addSelectionListener(rows -> {
            view.setSelectedRows(among(rows).stream().mapToInt(LineSheets::row).toArray());
            explain(rows).ifPresent(picked);
        });
        loading = new Background(page);
        show(lines);
        load();
    }

    void add(List<Recorded> measurements) {
        show(merged(measurements.stream().flatMap(recorded -> recorded.lines().stream()), lines.stream()));
        Recorded last = measurements.get(measurements.size() - 1);
        last.lines().forEach(line -> view.reveal(LineSheets.row(line)));
        chart.follow(last.lines());
    }

    /** The column of reasons lies far out of sight, so those of a single selected result stand under the table. */
    private Optional<Line> explain(int[] rows) {
        Optional<Line> only = rows.length == 1 ? among(rows).stream().findFirst() : Optional.empty();
        only.ifPresent(line -> chart.follow(List.of(line)));
        why.set(only.filter(line -> !line.reasons().isEmpty())
                .map(line -> line.sample().name() + ": " + line.reasons())
                .orElse(""));
        return only;
    }

    /** The newest of both; where they overlap, the second has the say. */
    private List<Line> merged(Stream<Line> first, Stream<Line> second) {
        SortedMap<Long, Line> all = new TreeMap<>(Comparator.<Long>reverseOrder());
        Stream.concat(first, second).filter(period::accepts).forEach(line -> all.put(line.id(), line));
        List<Line> newest = all.values().stream().limit(MOST).toList();
        // The oldest measurement of a full table may have lost some of its lines.
        full = newest.size() == MOST;
        return newest.stream()
                .filter(line -> !full
                        || line.measurement() != newest.get(MOST - 1).measurement()
                        || line.measurement() == newest.get(0).measurement())
                .toList();
    }

    private Text day(String hint) {
        Text day = new Text(view.tools(), SWT.BORDER);
        day.setMessage(hint);
        day.setToolTipText("Such as 2026-03-31");
        day.setLayoutData(new RowData(Forms.widthOf(day, 11), SWT.DEFAULT));
        day.addListener(SWT.DefaultSelection, event -> load());
        day.addListener(SWT.FocusOut, event -> load());
        return day;
    }

    private Button tool(String text, String help, Runnable action) {
        Button button = Controls.button(view.tools(), text, help, action);
        button.setLayoutData(new RowData());
        return button;
    }

    private void load() {
        try {
            period = LineFilter.ALL.onDays(from.getText(), to.getText(), ZoneId.systemDefault());
        } catch (InputException e) {
            remark.set(Dialogs.message(e), Tone.ERROR);
            return;
        }
        LineFilter wanted = period;
        loading.run(
                progress -> new Loaded(
                        log.newestFirst(wanted).limit(MOST).toList(),
                        ControlChart.of(log.referenced().stream()
                                .filter(wanted::accepts)
                                .toList()),
                        log.referenceHistory()),
                loaded -> {
                    show(merged(lines.stream(), loaded.lines().stream()));
                    chart.show(loaded.charts());
                    history.show(LineSheets.history(loaded.history()));
                },
                failure -> remark.set(Dialogs.message(failure), Tone.ERROR));
    }

    private void show(List<Line> newest) {
        lines = newest;
        boolean several = lines.stream().map(Line::measurement).distinct().count() < lines.size();
        Forms.reveal(detailed, several);
        bySample = several && !detailed.getSelection() ? Optional.of(new SampleSheet(lines)) : Optional.empty();
        view.show(bySample.map(SampleSheet::sheet).orElseGet(() -> LineSheets.results(lines)));
        remark.set(
                !full
                        ? ""
                        : "The table and its filter hold the newest " + MOST
                                + " results. Give days to reach older ones.",
                Tone.QUIET);
    }

    private void enter(List<CellEdit> edits, Notes notes) {
        // Two properties of a sample may well have the same value, which the table of details takes for a slip.
        Map<String, List<CellEdit>> byColumn = edits.stream()
                .collect(Collectors.groupingBy(CellEdit::column, LinkedHashMap::new, Collectors.toList()));
        log.enter(byColumn.values().stream()
                .flatMap(own -> LineSheets.references(
                        lines,
                        own.stream()
                                .map(edit -> bySample.map(sheet -> sheet.inDetail(edit))
                                        .orElse(edit))
                                .toList(),
                        notes)
                        .stream())
                .toList());
        load();
    }

    private List<Line> among(int[] rows) {
        Set<Integer> wanted = Arrays.stream(rows).boxed().collect(Collectors.toSet());
        Set<Long> whole = lines.stream()
                .filter(line -> bySample.isPresent() && wanted.contains(LineSheets.row(line)))
                .map(Line::measurement)
                .collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> wanted.contains(LineSheets.row(line)) || whole.contains(line.measurement()))
                .sorted(Comparator.comparingLong(Line::id))
                .toList();
    }

    /** Unless the user has narrowed the table down, that is the whole period, however little of it the table holds. */
    private Supplier<Stream<Line>> chosen() {
        view.commit();
        LineFilter wanted = period;
        if (view.selectedRows().length == 0 && among(view.shownRows()).size() == lines.size()) {
            return () -> log.lines(wanted);
        }
        List<Line> picked = among(view.selectedRows().length > 0 ? view.selectedRows() : view.shownRows());
        // Read again, for reference values that were entered a moment ago.
        return () -> picked.stream()
                .flatMap(line -> log.linesOf(line.measurement()).stream().filter(stored -> stored.id() == line.id()));
    }

    private void sign() {
        List<Signable> selected = among(view.selectedRows()).stream()
                .map(Line::measurement)
                .distinct()
                .map(log::signable)
                .toList();
        if (selected.isEmpty()) {
            throw new InputException("Select the measurements to sign first.");
        }
        AccountActions.sign(selected);
    }

    void certify(ReportOutlet outlet) {
        Supplier<Stream<Line>> chosen = chosen();
        outlet.send(
                "Certificate",
                progress ->
                        Certificate.of(log, chosen.get().map(Line::measurement).toList()));
    }

    /** As the table shows them. A workbook always has a line for each sample. */
    private void export() {
        Supplier<Stream<Line>> chosen = chosen();
        boolean wide = bySample.isPresent();
        FileChoosers.save(
                        "Export Results",
                        "Routine results.csv",
                        FileChoosers.Filter.of("CSV files", "csv"),
                        FileChoosers.Filter.of("Excel workbooks", "xlsx"))
                .flatMap(file -> Background.modal("Export Results", progress -> {
                    Supplier<Stream<Line>> rows = () -> chosen.get().peek(line -> progress.checkCancelled());
                    boolean ofSamples = wide || WideExport.isWorkbook(file);
                    SpreadsheetText.write(
                            file, ofSamples ? WideExport.content(file, rows) : out -> LineCsv.write(rows.get(), out));
                    return "Wrote "
                            + Words.count((ofSamples ? SampleResult.of(rows.get()) : rows.get()).count(), "result")
                            + " to " + file + ".";
                }))
                .ifPresent(done -> remark.set(done, Tone.QUIET));
    }
}
