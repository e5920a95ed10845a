package org.specwright.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** One scan as the device gave it, on its own axis, with the saturated points flagged. */
public record RawScan(Capabilities device, Exposure exposure, Scan scan) {
    public DataSet data() {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("instrument", Connection.name(device));
        exposure.milliseconds().ifPresent(time -> cells.put("milliseconds", Numbers.exact(time)));
        cells.put("saturated", String.valueOf(scan.saturated().cardinality()));
        Measurement.addTemperature(scan, cells);
        return Measurement.row(
                new Spectra(scan.axis(), device.signal(), List.of(exposure.sample()), Matrix.ofRows(scan.values())),
                cells);
    }

    /** Such as "10 ms, highest signal at 45 % of full scale, 31.2 °C". */
    public String summary() {
        List<String> parts = new ArrayList<>();
        exposure.milliseconds().ifPresent(time -> parts.add(Numbers.exact(time) + " ms"));
        double highest = Arrays.stream(scan.values()).max().orElseThrow();
        parts.add("highest signal "
                + (device.fullScale().isPresent()
                        ? "at " + Math.round(100 * highest / device.fullScale().getAsDouble()) + " % of full scale"
                        : Numbers.figure(highest)));
        scan.temperature().ifPresent(celsius -> parts.add(Numbers.rounded(celsius, 3) + " °C"));
        if (!scan.saturated().isEmpty()) {
            parts.add(Words.count(scan.saturated().cardinality(), "point") + " saturated");
        }
        return String.join(", ", parts);
    }

    public Plot plot() {
        double[] values = scan.values();
        List<Layer> layers = new ArrayList<>(List.of(Layer.Line.along(scan.axis(), "", values, 0)));
        BitSet saturated = scan.saturated();
        if (!saturated.isEmpty()) {
            double[] full = IntStream.range(0, values.length)
                    .mapToDouble(i -> saturated.get(i) ? values[i] : Double.NaN)
                    .toArray();
            layers.add(new Layer.Line("saturated", scan.axis().positions(), full, 1, true));
        }
        device.fullScale().ifPresent(counts -> layers.add(new Layer.Limit("full scale", false, counts)));
        return new Plot(
                "Signal", Scale.of(scan.axis()), new Scale(device.signal().title(), Scale.Kind.FROM_ZERO), layers);
    }
}
