package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;
import org.specwright.preprocess.internal.Stretches;
import org.specwright.preprocess.internal.Window;

/** The mean of each window. */
public final class MovingMean implements AxisFilter<WindowSettings> {
    @Override
    public boolean isAffine(WindowSettings settings) {
        return true;
    }

    @Override
    public RowOperation on(Axis axis, Stretches stretches, WindowSettings settings, Notes notes) {
        Window window = Window.of(settings.window(), axis, stretches, notes);
        double[] ones = new double[window.size()];
        Arrays.fill(ones, 1);
        return stretches.each(part -> (in, out) -> {
            double[] padded = window.padded(in);
            Arrays.setAll(out, i -> Vectors.dot(ones, 0, padded, i, ones.length) / ones.length);
        });
    }
}
