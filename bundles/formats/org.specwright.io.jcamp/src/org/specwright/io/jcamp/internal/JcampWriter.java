package org.specwright.io.jcamp.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.text.Numbers;
import org.specwright.io.spi.Grid;

/** Writes JCAMP-DX 4.24 without compression, which would need rounding. Several spectra are linked blocks. */
public final class JcampWriter implements SpectraWriter<NoSettings> {
    static final int LINE_LENGTH = 80;

    private static final String ORIGIN = "##ORIGIN=Specwright";
    private static final String OWNER = "##OWNER=";
    private static final String VERSION = "##JCAMP-DX=4.24";

    @Override
    public List<String> extensions() {
        return List.of("jdx", "dx", "jcm");
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes) throws IOException {
        write(data, out, settings, notes, Progress.NONE);
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes, Progress progress)
            throws IOException {
        Runnable rowDone = progress.counting("Writing", data.count());
        if (data.count() == 0) {
            throw new InputException("There is no spectrum to write.");
        }
        if (Arrays.stream(data.spectra().values().backingArray()).anyMatch(Double::isInfinite)) {
            notes.add("JCAMP-DX has no infinite values. They were written as missing.");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        boolean linked = data.count() > 1;
        if (linked) {
            String title = "##TITLE=" + data.count() + " spectra";
            write(text, List.of(title, VERSION, "##DATA TYPE=LINK", "##BLOCKS=" + data.count(), ORIGIN, OWNER));
        }
        Axis axis = data.spectra().axis();
        boolean even = axis.size() > 1
                && Arrays.equals(
                        axis.positions(),
                        Grid.even(axis.unit(), axis.first(), axis.last(), axis.size())
                                .positions());
        for (int row = 0; row < data.count(); row++) {
            double[] values = data.spectra().values().row(row);
            write(text, header(data.spectra(), row));
            write(text, OwnLabels.lines(data, row));
            write(text, even ? evenTable(axis, values) : pairTable(axis, values));
            write(text, List.of("##END="));
            rowDone.run();
        }
        write(text, linked ? List.of("##END=") : List.of());
        text.flush();
    }

    private static List<String> header(Spectra spectra, int row) {
        Axis axis = spectra.axis();
        return List.of(
                "##TITLE=" + title(spectra.names().get(row)),
                VERSION,
                "##DATA TYPE=" + (axis.unit() == AxisUnit.NANOMETRE && axis.last() <= 1100 ? "UV/VIS" : "INFRARED")
                        + " SPECTRUM",
                ORIGIN,
                OWNER,
                "##BLOCK_ID=" + (row + 1),
                "##XUNITS=" + units(axis.unit()),
                "##YUNITS="
                        + (spectra.signal() == Signal.UNKNOWN
                                ? "ARBITRARY UNITS"
                                : spectra.signal().name()),
                "##XFACTOR=1",
                "##YFACTOR=1",
                "##FIRSTX=" + number(axis.first()),
                "##LASTX=" + number(axis.last()),
                "##NPOINTS=" + axis.size(),
                "##FIRSTY=" + number(spectra.values().get(row, 0)));
    }

    /** As much of a name as fits on one line without starting a comment. */
    private static String title(String name) {
        String line = name.replaceAll("\\p{Cntrl}|\\R", " ").replaceAll("\\$+", "\\$");
        return line.substring(0, Math.min(line.length(), LINE_LENGTH - "##TITLE=".length()));
    }

    private static String units(AxisUnit unit) {
        return switch (unit) {
            case NANOMETRE -> "NANOMETERS";
            case MICROMETRE -> "MICROMETERS";
            case WAVENUMBER -> "1/CM";
            case NONE -> "ARBITRARY UNITS";
        };
    }

    private static List<String> evenTable(Axis axis, double[] values) {
        List<String> lines = new ArrayList<>(List.of("##XYDATA=(X++(Y..Y))"));
        StringBuilder line = new StringBuilder(number(axis.first()));
        for (int i = 0; i < values.length; i++) {
            String value = number(values[i]);
            if (line.length() + 1 + value.length() > LINE_LENGTH) {
                lines.add(line.toString());
                line = new StringBuilder(number(axis.at(i)));
            }
            line.append(' ').append(value);
        }
        lines.add(line.toString());
        return lines;
    }

    private static List<String> pairTable(Axis axis, double[] values) {
        return Stream.concat(
                        Stream.of("##XYPOINTS=(XY..XY)"),
                        IntStream.range(0, values.length).mapToObj(i -> number(axis.at(i)) + ", " + number(values[i])))
                .toList();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "?";
    }

    private static void write(Writer text, List<String> lines) throws IOException {
        for (String line : lines) {
            text.write(line);
            text.write("\r\n");
        }
    }
}
