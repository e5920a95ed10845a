package org.specwright.instrument;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.instrument.procedure.Acquisition;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * The corrected spectrum of one sample.
 *
 * @param data one row of absorbance on the standard grid, with the columns time, instrument, channel and temperature, and what the
 *     driver adds. Where the detector was saturated or saw no light, values are missing.
 * @param instrument its model and serial number
 * @param warnings spoilt points, and failed tests that are not required
 */
public record Measurement(DataSet data, Instant time, String instrument, int channel, List<String> warnings) {
    /** So that the grid keeps its ends when a new calibration moves the device's. */
    private static final double MARGIN = 4;

    static Measurement take(MeasuringSetup setup, String sample, Instant time) {
        Standardisation.Corrected corrected = new Standardisation(setup).measure(Target.SAMPLE, sample);
        Axis wavelengths = setup.wavelengths();
        Spectra spectrum = new Resampler(wavelengths, grid(setup, wavelengths))
                .apply(new Spectra(
                        wavelengths, Signal.ABSORBANCE, List.of(sample), Matrix.ofRows(corrected.absorbance())));
        List<String> warnings = Stream.concat(setup.spoilt().stream(), setup.checklist().warnings().stream())
                .toList();
        String instrument = Connection.name(setup.device());
        int channel = setup.checklist().channel();
        Map<String, String> cells =
                new LinkedHashMap<>(corrected.reading().scan().facts());
        cells.put("time", time.toString());
        cells.put("instrument", instrument);
        cells.put("channel", String.valueOf(channel));
        cells.put("warnings", String.join(" ", warnings));
        addTemperature(corrected.reading().scan(), cells);
        return new Measurement(row(spectrum, cells), time, instrument, channel, warnings);
    }

    public Plot plot() {
        Spectra spectrum = data.spectra();
        return new Plot(
                spectrum.names().get(0),
                Scale.of(spectrum.axis()),
                Scale.of(spectrum.signal().title()),
                List.of(Layer.Line.along(spectrum.axis(), "", spectrum.values().row(0), 0)));
    }

    static void addTemperature(Scan scan, Map<String, String> cells) {
        scan.temperature().ifPresent(celsius -> cells.putIfAbsent("temperature", Numbers.rounded(celsius, 4)));
    }

    static DataSet row(Spectra spectrum, Map<String, String> cells) {
        return new DataSet(
                spectrum,
                cells.entrySet().stream()
                        .map(cell -> new Column(cell.getKey(), List.of(cell.getValue())))
                        .toList());
    }

    private static Axis grid(MeasuringSetup setup, Axis wavelengths) {
        Acquisition acquisition = setup.procedure().acquisition();
        Axis own = setup.photometer().axis();
        double margin = setup.procedure().requirements().calibrate() ? MARGIN : 0;
        double step = acquisition.gridStep();
        double[] multiples = LongStream.rangeClosed((long) Math.ceil((own.first() + margin) / step), (long)
                        Math.floor((own.last() - margin) / step))
                .mapToDouble(i -> Math.round(i * step * 1e6) / 1e6)
                .toArray();
        Axis all = Axis.of(AxisUnit.NANOMETRE, multiples);
        return all.select(Arrays.stream(acquisition.range().indicesOn(all))
                .filter(new Resampler(wavelengths, all)::covers)
                .toArray());
    }
}
