package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowOperation;
import org.specwright.preprocess.internal.Stretches;
import org.specwright.preprocess.internal.Window;

/** The median of each window. */
public final class MovingMedian implements AxisFilter<WindowSettings> {
    @Override
    public RowOperation on(Axis axis, Stretches stretches, WindowSettings settings, Notes notes) {
        Window window = Window.of(settings.window(), axis, stretches, notes);
        return stretches.each(part -> (in, out) -> {
            double[] padded = window.padded(in);
            double[] sorted = new double[window.size()];
            for (int i = 0; i < out.length; i++) {
                System.arraycopy(padded, i, sorted, 0, sorted.length);
                Arrays.sort(sorted);
                out[i] = sorted[window.half()];
            }
        });
    }
}
