package org.specwright.io.matlab.internal;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Numbers;
import org.specwright.io.matlab.internal.MatValue.Fields;
import org.specwright.io.matlab.internal.MatValue.Numeric;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.FormatVersion;
import org.specwright.io.spi.Grid;
import org.specwright.io.spi.Labels;
import org.specwright.io.spi.Scan;
import org.specwright.io.spi.Scans;

/** The variables that {@link MatWriter} writes, and the way back from them. */
final class OwnLayout {
    static final FormatVersion FORMAT = new FormatVersion("MAT-file", 1);
    static final String VERSION = "specwright_version";
    static final String SPECTRA = "spectra";
    static final String POSITIONS = "axisscale";
    static final String UNIT = "unit";
    static final String SIGNAL = "signal";
    static final String SAMPLES = "samples";
    static final String VARIABLES = "variables";
    static final String COLUMN_NAMES = "column_names";
    static final String COLUMN_TEXT = "column_text";
    static final String COLUMN_VALUES = "column_values";

    private OwnLayout() {}

    static boolean isUsedIn(Fields file) {
        return file.get(VERSION).numbers().length == 1;
    }

    static DataSet read(Fields file, Source source) {
        FORMAT.check((int) file.get(VERSION).numbers()[0]);
        List<String> samples = file.get(SAMPLES).texts();
        List<String> columns = file.get(COLUMN_NAMES).texts();
        List<String> texts = file.get(COLUMN_TEXT).texts();
        double[] numbers = file.get(COLUMN_VALUES).numbers();
        double[] positions = file.get(POSITIONS).numbers();
        if (!(file.get(SPECTRA) instanceof Numeric spectra)
                || spectra.rows() != samples.size()
                || spectra.columns() != positions.length
                || texts.size() != (long) samples.size() * columns.size()
                || numbers.length != texts.size()) {
            throw new InputException("The sizes of " + SPECTRA + ", " + POSITIONS + ", " + SAMPLES
                    + " and the column variables do not agree. The file is cut short or was edited: make them agree, "
                    + "or clear the variable " + VERSION + " to read it as plain matrices.");
        }
        Grid grid = new Grid(Labels.unit(file.get(UNIT).text()), positions);
        Signal signal = Labels.signal(file.get(SIGNAL).text());
        Numeric byRow = spectra.transposed();
        Notes notes = Labels.once(source.notes());
        List<Scan> scans = new ArrayList<>();
        for (int row = 0; row < samples.size(); row++) {
            Facts facts = new Facts();
            for (int column = 0; column < columns.size(); column++) {
                int cell = column * samples.size() + row;
                facts.add(columns.get(column), cell(texts.get(cell), numbers[cell], notes));
            }
            scans.add(new Scan(samples.get(row), grid, signal, byRow.column(row), facts));
        }
        return Scans.withVariableNames(
                Scans.withSampleNames(Scans.join(source, scans), samples),
                file.get(VARIABLES).texts());
    }

    /** A number that was changed in MATLAB counts, and not the text beside it. */
    private static String cell(String text, double number, Notes notes) {
        double stated = Numbers.parse(text);
        if (stated == number || Double.isNaN(stated) && Double.isNaN(number)) {
            return text;
        }
        notes.add("Where " + COLUMN_TEXT + " and " + COLUMN_VALUES + " disagree, the value was used.");
        return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
}
