package com.example.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.linalg.Matrix;

/** Reads a made-up format: the line "LAB-SPECTRUM name", a line "nm absorbance" for each point, and "END". */
public final class LabTextReader implements SpectraReader<NoSettings> {
    private static final String SIGNATURE = "LAB-SPECTRUM ";

    @Override
    public Confidence recognise(Source source) {
        return text(source.head()).startsWith(SIGNATURE) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, NoSettings settings) throws IOException {
        List<String> lines = text(source.bytes()).lines().map(String::strip).toList();
        if (lines.size() < 2
                || !lines.get(0).startsWith(SIGNATURE)
                || !lines.get(lines.size() - 1).equals("END")) {
            throw new InputException("It does not run from LAB-SPECTRUM to END. Export it again.");
        }
        double[] wavelengths = new double[lines.size() - 2];
        double[] values = new double[wavelengths.length];
        for (int i = 0; i < values.length; i++) {
            String[] cells = lines.get(i + 1).split("\\s+", 2);
            try {
                wavelengths[i] = Double.parseDouble(cells[0]);
                values[i] = Double.parseDouble(cells.length == 2 ? cells[1] : "");
            } catch (NumberFormatException e) {
                // Specwright puts the file's name in front.
                throw new InputException("Line " + (i + 2) + " is not a wavelength and a value. Correct it.", e);
            }
        }
        List<String> names = List.of(lines.get(0).substring(SIGNATURE.length()));
        Axis axis = Axis.of(AxisUnit.NANOMETRE, wavelengths);
        return new DataSet(new Spectra(axis, Signal.ABSORBANCE, names, Matrix.ofRows(values)), List.of());
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
    }
}
