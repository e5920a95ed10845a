package org.specwright.io.matlab.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Limits;
import org.specwright.linalg.Matrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sinks;

/** Writes plain matrices and cell arrays, which MATLAB, Octave and SciPy load without a toolbox. */
public final class MatWriter implements SpectraWriter<NoSettings> {
    /** What fits into the largest file that can be read back, with a tenth to spare for names and columns. */
    private static final long MOST_VALUES = Limits.BYTES / Double.BYTES * 9 / 10;

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes) throws IOException {
        Spectra spectra = data.spectra();
        Axis axis = spectra.axis();
        if ((long) data.count() * axis.size() > MOST_VALUES) {
            throw new InputException("A MAT-file holds at most " + MOST_VALUES + " values. Write CSV instead.");
        }
        List<Column> columns = data.columns();
        List<double[]> numbers = columns.stream().map(Column::numbers).toList();
        List<String> texts =
                columns.stream().flatMap(column -> column.cells().stream()).toList();
        if (Stream.of(
                        texts,
                        spectra.names(),
                        axis.names(),
                        columns.stream().map(Column::name).toList())
                .flatMap(List::stream)
                .anyMatch(text -> text.codePoints().anyMatch(Character::isSupplementaryCodePoint))) {
            notes.add(
                    "A text has an emoji or another rare character. MATLAB counts it as two, so SciPy loads only the variables that are free of it.");
        }
        try (MatFile file = Mat5.newMatFile()) {
            // The version comes first, so that a file that is cut short is still known for what it is.
            file.addArray(OwnLayout.VERSION, Mat5.newScalar(OwnLayout.FORMAT.version()));
            file.addArray(OwnLayout.UNIT, Mat5.newString(axis.unit().plainSymbol()));
            file.addArray(OwnLayout.SIGNAL, Mat5.newString(Words.of(spectra.signal())));
            file.addArray(OwnLayout.POSITIONS, matrix(1, axis.size(), (row, point) -> axis.at(point)));
            file.addArray(OwnLayout.VARIABLES, cells(1, axis.names().size(), axis.names()));
            file.addArray(OwnLayout.SAMPLES, cells(data.count(), 1, spectra.names()));
            file.addArray(
                    OwnLayout.COLUMN_NAMES,
                    cells(1, columns.size(), columns.stream().map(Column::name).toList()));
            file.addArray(OwnLayout.COLUMN_TEXT, cells(data.count(), columns.size(), texts));
            file.addArray(
                    OwnLayout.COLUMN_VALUES,
                    matrix(data.count(), columns.size(), (row, column) -> numbers.get(column)[row]));
            file.addArray(OwnLayout.SPECTRA, matrix(data.count(), axis.size(), spectra.values()::get));
            // Compression would need a stream that can go back, and spectra hardly shrink.
            Mat5.newWriter(Sinks.wrapNonSeeking(out)).setDeflateLevel(0).writeMat(file);
        }
    }

    private static Array matrix(int rows, int columns, Matrix.Cells values) {
        us.hebi.matlab.mat.types.Matrix matrix = Mat5.newMatrix(rows, columns);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                matrix.setDouble(row, column, values.at(row, column));
            }
        }
        return matrix;
    }

    private static Array cells(int rows, int columns, List<String> byColumn) {
        Cell cells = Mat5.newCell(rows, columns);
        for (int i = 0; i < byColumn.size(); i++) {
            cells.set(i, Mat5.newString(byColumn.get(i)));
        }
        return cells;
    }
}
