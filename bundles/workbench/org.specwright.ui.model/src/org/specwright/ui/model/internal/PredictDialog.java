package org.specwright.ui.model.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.plan.Purpose;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;
import org.specwright.ui.model.VerdictColumn;
import org.specwright.ui.parts.Background;

/** Applies a model to files or to a data set, and shows each result with its interval and flags. */
final class PredictDialog extends Dialog {
    private static final int EXPORT = IDialogConstants.CLIENT_ID;

    private final String name;
    private final Analyser model;
    private Runnable export = () -> {};

    private PredictDialog(String name, Analyser model) {
        super(Dialogs.shell());
        this.name = name;
        this.model = model;
    }

    static void open(ModelPart editor) {
        editor.requireValidChoices();
        Background.modal("Predict", editor.model())
                .ifPresent(model -> new PredictDialog(editor.item().name(), model).open());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        String what =
                model instanceof Model equation && !equation.property().equals(name) ? equation.property() + " " : "";
        getShell().setText("Predict " + what + "with " + name);
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(880, 560).applyTo(area);
        export = new Content(area)::export;
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, EXPORT, "Export…", false).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == EXPORT) {
            Dialogs.attempt("Export Predictions", export);
        } else {
            super.buttonPressed(button);
        }
    }

    private final class Content {
        private final SourceField source;
        private final Headline headline;
        private final SheetView table;
        private final AdviceList notes;
        private final Background background;
        private Optional<PredictionSheet> shown = Optional.empty();
        private Optional<HitsView> hits = Optional.empty();
        private Optional<String> expected = Optional.empty();

        Content(Composite area) {
            Composite top = Forms.column(area);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
            source = new SourceField(top, "Spectra", Optional.empty(), PredictDialog::askForFiles, this::predict);
            Forms.button(top, "Open Files…", () -> {
                List<Path> chosen = askForFiles();
                if (!chosen.isEmpty()) {
                    source.set(Optional.of(new SampleSource.OnDisk(chosen)));
                    predict();
                }
            });
            if (!model.products().isEmpty()) {
                new ChoiceField<Optional<String>>(
                                top, "Verify as", product -> product.orElse("Nothing in particular"), product -> {
                                    expected = product;
                                    predict();
                                })
                        .set(ChoiceField.withNone(model.products()), expected);
            }
            headline = new Headline(area);
            SashForm sash = new SashForm(area, SWT.VERTICAL | SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
            table = VerdictColumn.lit(new SheetView(sash));
            if (model.purpose() == Purpose.IDENTIFICATION) {
                HitsView view = new HitsView(sash);
                hits = Optional.of(view);
                table.addSelectionListener(rows ->
                        view.show(shown.filter(any -> rows.length == 1).flatMap(result -> result.hits(rows[0]))));
            }
            notes = new AdviceList(sash);
            sash.setWeights(hits.isPresent() ? new int[] {4, 5, 1} : new int[] {3, 1});
            background = new Background(area);
            notes.show(List.of("Choose a data set of the project, or open files of spectra."), model.warnings());
        }

        private void predict() {
            show(Optional.empty());
            source.get().ifPresent(chosen -> {
                SampleSource.Reading reading = chosen.reading();
                String origin = chosen.name();
                Optional<String> product = expected;
                headline.showCalculating();
                background.run(
                        progress -> PredictionSheet.of(model, reading, origin, product, progress),
                        result -> show(Optional.of(result)),
                        failure -> headline.showFailure(Dialogs.message(failure)));
            });
        }

        private void show(Optional<PredictionSheet> result) {
            shown = result;
            hits.ifPresent(view -> view.show(Optional.empty()));
            headline.show(result.map(PredictionSheet::tiles).orElse(List.of()));
            table.show(result.map(PredictionSheet::sheet).orElse(Sheet.EMPTY));
            notes.show(result.map(PredictionSheet::notes).orElse(List.of()), model.warnings());
            getButton(EXPORT).setEnabled(result.isPresent());
        }

        private void export() {
            FileChoosers.save(
                            "Export Predictions",
                            name + " predictions.csv",
                            FileChoosers.Filter.of("CSV tables", "csv"))
                    .ifPresent(file -> {
                        source.get().ifPresent(chosen -> chosen.refuseToOverwrite(file));
                        SpreadsheetText.write(file, shown.orElseThrow()::write);
                    });
        }
    }

    private static List<Path> askForFiles() {
        return FileChoosers.openSeveral("Spectra to Predict", FileChoosers.Filter.ALL);
    }
}
