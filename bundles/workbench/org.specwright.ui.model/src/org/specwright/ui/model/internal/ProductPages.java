package org.specwright.ui.model.internal;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.ChangedDecisions;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.HitList;
import org.specwright.calibration.identification.Selectivity;
import org.specwright.calibration.identification.Strangers;
import org.specwright.core.Progress;
import org.specwright.model.ClassModel;
import org.specwright.model.ModelFile;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AssessmentArea;
import org.specwright.ui.model.Tabs;
import org.specwright.ui.parts.Background;

/** The tabs on an identification's products. What takes further fits is worked out once its tab comes to the front. */
final class ProductPages {
    private final Tabs tabs;
    private final SampleLinks links;
    private final Item model;
    private final HitsView hits;
    private final TablePage pairs;
    private final TablePage strangers;
    private final TablePage changes;
    private Optional<ClassCalibration> shown = Optional.empty();

    private record Content(String sentence, Sheet sheet) {}

    /** A sentence over a table. */
    private final class TablePage {
        private final String title;
        private final Composite page;
        private final Remark sentence;
        private final SheetView table;
        private final HiddenPage hidden;
        private final Background background;

        TablePage(String title) {
            this.title = title;
            page = tabs.add(title, parent -> new Composite(parent, SWT.NONE));
            GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(page);
            sentence = new Remark(page, Tone.PLAIN);
            table = new SheetView(page);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
            hidden = new HiddenPage(page);
            background = new Background(page);
        }

        void show(BiFunction<ClassCalibration, Progress, Content> work) {
            background.cancel();
            draw(new Content(shown.isPresent() ? "Calculating…" : "", Sheet.EMPTY));
            Optional<ClassCalibration> asked = shown;
            hidden.update(() -> asked.ifPresent(calibration -> background.run(
                    progress -> work.apply(calibration, progress),
                    this::draw,
                    failure -> draw(new Content(Dialogs.message(failure), Sheet.EMPTY)))));
        }

        private void draw(Content content) {
            sentence.set(content.sentence());
            table.show(content.sheet());
        }
    }

    ProductPages(Tabs tabs, SampleLinks links, Item model) {
        this.tabs = tabs;
        this.links = links;
        this.model = model;
        hits = tabs.add("Hits", HitsView::new);
        pairs = new TablePage("Selectivity");
        pairs.table.setHelp(Map.of(
                "Separation",
                Selectivity.MEANING,
                "Confused",
                Selectivity.MEANING,
                "Correlation",
                Selectivity.MEANING));
        strangers = new TablePage("Strangers");
        changes = new TablePage("Changes");
        links.link(changes.table);
        links.onSelection(hits, this::showHits);
    }

    /** @param calibration absent while there is no model */
    void show(Optional<ClassCalibration> calibration) {
        shown = calibration.filter(built -> built.model().identifies());
        if (calibration.isPresent()) {
            tabs.reveal(hits, "Hits", shown.isPresent());
            Stream.of(pairs, strangers, changes).forEach(each -> tabs.reveal(each.page, each.title, shown.isPresent()));
        }
        showHits(links.selectedRows());
        pairs.show((built, progress) -> {
            Selectivity selectivity = Selectivity.of(built);
            return new Content(selectivity.proposal(), AssessmentArea.sheet(selectivity.table()));
        });
        strangers.show((built, progress) -> {
            Strangers found = Strangers.of(built, progress);
            return new Content(found.summary(), AssessmentArea.sheet(found.table()));
        });
        changes.show(this::sinceSaving);
    }

    private void showHits(int[] rows) {
        hits.show(shown.filter(
                        built -> rows.length == 1 && rows[0] < built.evidence().size())
                .map(built -> HitList.of(built, rows[0])));
    }

    private Content sinceSaving(ClassCalibration built, Progress progress) {
        if (!Files.exists(model.file()) || !(ModelFile.readAnalyser(model.file()) instanceof ClassModel saved)) {
            return new Content(
                    "Save the model. This tab then shows which answers your further edits change.", Sheet.EMPTY);
        }
        ChangedDecisions changed = ChangedDecisions.of(saved, built.model(), built.data(), progress);
        return new Content(
                "Against the saved model: " + changed.summary(),
                new Sheet(
                        changed.changes().stream()
                                .mapToInt(ChangedDecisions.Change::row)
                                .toArray(),
                        AssessmentArea.sheet(changed.table()).columns()));
    }
}
