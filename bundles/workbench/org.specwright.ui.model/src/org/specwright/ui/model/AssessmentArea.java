package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.calibration.identification.Tally;
import org.specwright.core.text.Words;
import org.specwright.model.ClassModel;
import org.specwright.model.result.Decision;
import org.specwright.ui.editors.plots.PlotGrid;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** The results of a class model: figures, plots, the confusion matrix, and every sample with its probabilities. */
public final class AssessmentArea {
    /** The lines of a confusion matrix that fit into its usual share of the height. */
    private static final int FEW_PRODUCTS = 6;

    private final Headline headline;
    private final SashForm rows;
    private final PlotGrid grid;
    private final Tabs tabs;
    private final ConfusionView confusion;
    private final SheetView products;
    private final SheetView samples;
    private final AdviceList notes;
    private boolean manyProducts;

    public AssessmentArea(Composite parent, SampleLinks links, int plots) {
        ResultFrame frame = ResultFrame.in(parent);
        headline = frame.headline();
        rows = frame.rows();
        grid = new PlotGrid(rows, plots, links);
        tabs = new Tabs(rows);
        confusion = tabs.add("Confusion matrix", page -> new ConfusionView(page, links::select));
        products = tabs.add("Successful", SheetView::new);
        Tabs below = new Tabs(rows);
        samples = below.add("Samples", SheetView::new);
        links.link(samples);
        notes = below.add("Notes", AdviceList::new);
        shareHeight();
    }

    public static Sheet sheet(Tally tally) {
        return Sheet.of(IntStream.range(0, tally.headings().size())
                .mapToObj(column -> {
                    List<String> cells =
                            tally.rows().stream().map(row -> row.get(column)).toList();
                    return new SheetColumn(
                            tally.headings().get(column),
                            cells.stream()
                                    .map(cell -> column == 0 ? cell : cell.replace(" %", ""))
                                    .toList(),
                            cells::get,
                            column > 0 && cells.stream().allMatch(cell -> cell.matches("[-–\\d.eE+]+( %)?")),
                            false);
                })
                .toList());
    }

    public Headline headline() {
        return headline;
    }

    /** For the editor's own plots. */
    public PlotGrid grid() {
        return grid;
    }

    /** Those beside the confusion matrix. */
    public Tabs tabs() {
        return tabs;
    }

    /** @param chosen the set whose confusion matrix is shown */
    public void show(List<Assessment> sets, Assessment chosen, List<String> sentences) {
        headline.show(sets.stream()
                .flatMap(set -> tiles(set, sets.size() > 1 || set.set().equals(ClassCalibration.CROSS_VALIDATION)))
                .toList());
        headline.setVerdict(
                sentences.isEmpty()
                        ? ""
                        : sentences.get(0) + (sentences.size() > 1 ? " There is more under Notes." : ""));
        if (manyProducts != chosen.truths().size() > FEW_PRODUCTS) {
            manyProducts = !manyProducts;
            shareHeight();
        }
        confusion.show(chosen);
        products.show(sheet(Tally.ofProducts(chosen)));
        notes.show(sentences, List.of());
    }

    /** @param sets for each sample, the name of its set */
    public void showSamples(ClassModel model, List<JudgedSample> all, List<String> sets) {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text("Sample", all, JudgedSample::sample),
                SheetColumn.text("Role", sets),
                SheetColumn.text("Truth", all, JudgedSample::truth),
                SheetColumn.text("Answer", all, each -> each.decision().answer())));
        List<String> names = model.products();
        IntStream.range(0, names.size())
                .forEach(k -> columns.add(Sheets.percents(
                        names.get(k),
                        all.stream()
                                .mapToDouble(each -> each.decision().probabilities()[k])
                                .toArray())));
        if (!model.identifies()) {
            columns.add(SheetColumn.figures(
                    "Distance / limit",
                    all.stream()
                            .mapToDouble(each -> each.evidence().distances()[0])
                            .toArray()));
        }
        // With many products, the reason would lie far out of sight behind their probabilities.
        columns.add(
                names.size() > 4 ? 4 : columns.size(), SheetColumn.text("Why it failed", all, JudgedSample::whyFailed));
        samples.show(new Sheet(all.stream().mapToInt(JudgedSample::row).toArray(), columns));
    }

    /** @param remaining what the table of samples can show without a model */
    public void showFailure(String message, Sheet remaining) {
        headline.showFailure(message);
        confusion.clear();
        products.show(Sheet.EMPTY);
        samples.show(remaining);
        notes.show(List.of(), List.of());
    }

    private void shareHeight() {
        rows.setWeights(manyProducts ? new int[] {31, 44, 25} : new int[] {38, 32, 30});
    }

    private static Stream<Headline.Tile> tiles(Assessment set, boolean named) {
        String of = !named ? "" : ", " + (set.set().equals(ClassCalibration.CROSS_VALIDATION) ? "CV" : set.set());
        String spectra = "Of " + Words.count(set.samples().size(), "spectrum", "spectra") + ", ";
        Stream<Headline.Tile> successful = Stream.of(new Headline.Tile(
                "Successful" + of, Decision.percent(set.successful()), spectra + "those that got the right answer"));
        return named && !set.model().identifies()
                ? successful
                : Stream.concat(
                        successful,
                        Stream.of(new Headline.Tile(
                                "Wrong" + of,
                                Decision.percent(set.wrong()),
                                spectra + "those accepted as what they are not")));
    }
}
