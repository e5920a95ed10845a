package org.specwright.ui.imports.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;

/** Shows the two ways in which the files can be read side by side, each with a button that chooses it. */
final class ReadingsPane extends Composite {

    private final BiConsumer<String, String> settle;
    private final List<Side> sides;

    /** @param settle takes the key and the value of a reader's setting */
    ReadingsPane(Composite parent, BiConsumer<String, String> settle) {
        super(parent, SWT.NONE);
        this.settle = settle;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(12, 0)
                .applyTo(this);
        sides = List.of(new Side(), new Side());
    }

    void show(Preview preview) {
        for (int side = 0; side < sides.size(); side++) {
            sides.get(side)
                    .show(
                            preview.readings().get(side),
                            side == 0 && preview.data().isPresent());
        }
        layout(true, true);
    }

    private final class Side {
        private final Label summary;
        private final PlotView plot;
        private final Button use;
        private Runnable choice = () -> {};

        Side() {
            Composite column = new Composite(ReadingsPane.this, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(column);
            GridLayoutFactory.fillDefaults().margins(0, 2).spacing(0, 4).applyTo(column);
            summary = new Label(column, SWT.NONE);
            GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(summary);
            plot = new PlotView(column);
            GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(plot);
            use = Forms.button(column, "", () -> choice.run());
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(use);
        }

        void show(Preview.Reading reading, boolean current) {
            Preview outcome = reading.outcome();
            summary.setText(Forms.literal((current ? "As read: " : "") + outcome.summary()));
            outcome.data()
                    .ifPresentOrElse(
                            data -> PreviewPane.draw(data, plot),
                            () -> plot.showMessage(String.join(" ", outcome.messages())));
            String label = outcome.findings().readers().stream()
                    .flatMap(reader -> reader.settings().stream())
                    .filter(setting -> setting.key().equals(reading.key()))
                    .map(setting -> setting.about().label())
                    .findFirst()
                    .orElse(reading.key());
            use.setText(Forms.literal("Use this reading (" + label + ": " + reading.value() + ")"));
            use.setEnabled(outcome.data().isPresent());
            choice = () -> settle.accept(reading.key(), reading.value());
        }
    }
}
