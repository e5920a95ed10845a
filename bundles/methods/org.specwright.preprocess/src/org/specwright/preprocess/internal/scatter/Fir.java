package org.specwright.preprocess.internal.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;
import org.specwright.preprocess.internal.Places;
import org.specwright.preprocess.internal.Stretches;
import org.specwright.preprocess.internal.Window;

/** MSC in a moving window, which corrects the window's centre (Blank and others 1996). Windows are cut at the ends. */
public final class Fir implements ScatterCorrection<Fir.Settings> {
    public record Settings(
            @Setting(label = "Window", help = Window.HELP, initial = "51")
            Width window) {
        public Settings {
            Window.check(window);
        }
    }

    /** The reference in the window that starts at {@code start}: its mean, and what is left around that. */
    private record Piece(int start, double mean, double[] shape, double length) {
        static Piece of(double[] reference, int start, int end) {
            double[] values = Arrays.copyOfRange(reference, start, end);
            double[] shape = Vectors.centred(values);
            return new Piece(start, Vectors.mean(values), shape, Flatness.isFlat(values) ? 0 : Vectors.norm(shape));
        }

        double corrected(double[] spectrum, int centre, Axis axis) {
            double sum = 0;
            double product = 0;
            for (int j = 0; j < shape.length; j++) {
                double value = spectrum[start + j] - spectrum[centre];
                sum += value;
                product += value * shape[j];
            }
            double aboveMean = -sum / shape.length;
            if (length == 0) {
                return mean + aboveMean;
            }
            if (Flatness.isNegligible(product / length, Math.abs(spectrum[centre]))) {
                throw new InputException("The spectrum is flat around " + Places.of(axis, centre)
                        + ". Widen the window or exclude the spectrum.");
            }
            return mean + aboveMean * length * length / product;
        }
    }

    @Override
    public RowOperation towards(double[] reference, Axis axis, Settings settings, Notes notes) {
        Stretches stretches = new Stretches(axis, notes);
        int half = Window.of(settings.window(), axis, stretches, notes).half();
        List<Piece> pieces = new ArrayList<>();
        for (Axis part : stretches.parts()) {
            int start = stretches.start(part);
            int end = start + part.size();
            for (int i = start; i < end; i++) {
                pieces.add(Piece.of(reference, Math.max(start, i - half), Math.min(end, i + half + 1)));
            }
        }
        int[] flat = IntStream.range(0, axis.size())
                .filter(i -> pieces.get(i).length() == 0)
                .toArray();
        if (flat.length > 0) {
            notes.add("Only the offset is corrected where the mean spectrum is flat: " + Places.of(axis, flat) + ".");
        }
        return (in, out) -> Arrays.setAll(out, i -> pieces.get(i).corrected(in, i, axis));
    }
}
