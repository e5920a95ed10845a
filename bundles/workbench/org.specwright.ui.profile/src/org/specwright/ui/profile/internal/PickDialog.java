package org.specwright.ui.profile.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.upkeep.Picking;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.profile.Profile;
import org.specwright.report.ResultCsv;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.StatusLine;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.PreviewDialog;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Sheets;
import org.specwright.ui.model.SourceField;
import org.specwright.ui.parts.Background;

/** Lists the new samples that are most worth a reference analysis. */
final class PickDialog extends PreviewDialog<List<Picking.Pick>> {
    static final String TITLE = "Pick Samples";

    private static final int USUAL_COUNT = 10;

    private final Analyser model;
    private Optional<SourceField> source = Optional.empty();
    private Optional<SheetView> table = Optional.empty();
    private int count = USUAL_COUNT;

    private PickDialog(Analyser model) {
        super(
                TITLE,
                "Chooses new samples that are unlike the calibration and unlike each other, but not faulty. Their reference values will teach the model most.",
                "Export…");
        this.model = model;
    }

    static void open(ModelPart editor) {
        editor.requireValidChoices();
        Background.modal(TITLE, editor.model())
                .map(Profile::from)
                .map(PickDialog::new)
                .ifPresent(dialog -> dialog.ask()
                        .ifPresent(picks -> dialog.export(picks, editor.item().name())));
    }

    @Override
    protected int width() {
        return 760;
    }

    @Override
    protected void createFields(Composite form) {
        source = Optional.of(new SourceField(
                form,
                "New spectra",
                Optional.empty(),
                () -> FileChoosers.openSeveral(TITLE, FileChoosers.Filter.ALL),
                this::preview));
        NumberField.required(form, "How many", typed -> {
                    if (typed < 1 || typed != Math.rint(typed)) {
                        throw new InputException("Type a whole number above zero.");
                    }
                    count = typed.intValue();
                    preview();
                })
                .set(count);
        SheetView view = new SheetView(form);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 300).applyTo(view);
        table = Optional.of(view);
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<List<Picking.Pick>>> work() {
        Optional<SampleSource.Reading> reading =
                source.flatMap(SourceField::get).map(SampleSource::reading);
        int wanted = count;
        return (notes, progress) -> {
            Spectra spectra = reading.orElseThrow(
                            () -> new InputException("Choose the new spectra: a data set of the project, or files."))
                    .read(model, notes, progress)
                    .spectra();
            List<Picking.Pick> picks = Picking.run(model, spectra, wanted, notes, progress);
            return new Preview<>(
                    picks,
                    "Picked " + picks.size() + " of " + Words.count(spectra.count(), "spectrum", "spectra")
                            + ", the most useful first.");
        };
    }

    @Override
    protected void show(Optional<List<Picking.Pick>> now) {
        table.orElseThrow()
                .show(now.map(picks -> Sheet.of(List.of(
                                SheetColumn.text(
                                        "Sample", picks, pick -> pick.result().sample()),
                                SheetColumn.of(Column.ofNumbers(
                                        "Rank",
                                        picks.stream()
                                                .mapToDouble(Picking.Pick::rank)
                                                .toArray())),
                                Sheets.figures("Distance", picks, Picking.Pick::distance),
                                SheetColumn.text(
                                        "Predicted",
                                        picks,
                                        pick -> pick.result().headline()))))
                        .orElse(Sheet.EMPTY));
    }

    private void export(List<Picking.Pick> picks, String name) {
        FileChoosers.save(TITLE, name + " picks.csv", FileChoosers.Filter.of("CSV tables", "csv"))
                .ifPresent(file -> {
                    source.flatMap(SourceField::get).ifPresent(chosen -> chosen.refuseToOverwrite(file));
                    SpreadsheetText.write(file, out -> ResultCsv.write(picks, out));
                    StatusLine.sayWritten(file);
                });
    }
}
