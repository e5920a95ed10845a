package org.specwright.ui.editors.views;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.data.AxisUnit;
import org.specwright.explore.NirBand;
import org.specwright.ui.charts.BandOverlay;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** The table of absorption bands. Those that are selected lie over every plot of spectra or loadings. */
@NonNullByDefault({})
public final class BandsView extends ViewPart {
    private SheetView table;

    @Override
    public void createPartControl(Composite parent) {
        List<NirBand> all = NirBand.ALL;
        table = new SheetView(parent);
        Label hint = new Label(table.tools(), SWT.NONE);
        hint.setText("Select bands to lay them over spectra and loadings. Their places are approximate.");
        Tone.QUIET.apply(hint);
        table.show(Sheet.of(List.of(
                SheetColumn.text("nm", all, band -> band.range(AxisUnit.NANOMETRE)),
                SheetColumn.text("cm⁻¹", all, band -> band.range(AxisUnit.WAVENUMBER)),
                SheetColumn.text("Vibration", all, NirBand::vibration),
                SheetColumn.text("Found in", all, NirBand::foundIn))));
        table.addSelectionListener(
                rows -> BandOverlay.show(Arrays.stream(rows).mapToObj(all::get).toList()));
        Runnable follow = () -> table.setSelectedRows(
                BandOverlay.shown().stream().mapToInt(all::indexOf).toArray());
        BandOverlay.onChange(table, follow);
        follow.run();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}
