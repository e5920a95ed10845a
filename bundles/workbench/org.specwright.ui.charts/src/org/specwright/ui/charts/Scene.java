package org.specwright.ui.charts;

import java.util.Arrays;
import java.util.BitSet;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Legend;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.plot.draw.Palette;
import org.specwright.ui.Preference;

/** A plot with the look that it has in one palette. */
record Scene(Plot plot, MarkStyles styles, Legend legend, BitSet rows) {
    static Scene of(Plot plot, Palette palette) {
        MarkStyles styles = new MarkStyles(plot, palette, Preference.PLOTS.get().points() / 100.0);
        BitSet rows = new BitSet();
        MarkStyles.marksIn(plot).forEach(marks -> Arrays.stream(marks.rows()).forEach(rows::set));
        return new Scene(plot, styles, Legend.of(plot, styles), rows);
    }

    Palette palette() {
        return styles.palette();
    }

    @Override
    public BitSet rows() {
        return (BitSet) rows.clone();
    }
}
