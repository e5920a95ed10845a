package org.specwright.io.table.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.text.Numbers;

/** Writes the tidy table to one sheet. A cell is a number only if that keeps what it says, and never a formula. */
public final class WorkbookWriter implements SpectraWriter<NoSettings> {

    private static final int ROWS_HELD = 64;
    private static final int LONGEST_TEXT = 32_767;
    private static final int DIGITS_SHOWN = 15;
    private static final Pattern CODE = Pattern.compile("\\+.*|-?0\\d.*|\\d+[eE]\\d+");

    @Override
    public List<String> extensions() {
        return List.of("xlsx");
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes) throws IOException {
        write(data, out, settings, notes, Progress.NONE);
    }

    @Override
    public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes, Progress progress)
            throws IOException {
        Runnable rowDone = progress.counting("Writing", data.count());
        List<Column> columns = Tidy.columns(data, notes);
        Axis axis = data.spectra().axis();
        if (columns.size() + axis.size() > Worksheet.MAX_COLS || data.count() >= Worksheet.MAX_ROWS) {
            throw new InputException("A sheet holds " + Worksheet.MAX_ROWS + " rows of " + Worksheet.MAX_COLS
                    + " cells, but the table has " + (data.count() + 1) + " rows of " + (columns.size() + axis.size())
                    + ". Write a CSV file instead.");
        }
        try (Workbook book = new Workbook(out, "Specwright", "1.0");
                Worksheet sheet = book.newWorksheet("Spectra")) {
            sheet.freezePane(1, 1);
            sheet.width(0, 20);
            writeHeader(sheet, columns, axis);
            List<Boolean> numeric = columns.stream()
                    .map(column -> column != columns.get(0) && column.isNumeric())
                    .toList();
            for (int row = 0; row < data.count(); row++) {
                for (int cell = 0; cell < columns.size(); cell++) {
                    writeCell(sheet, row + 1, cell, columns.get(cell).cells().get(row), numeric.get(cell));
                }
                double[] values = data.spectra().values().row(row);
                for (int point = 0; point < values.length; point++) {
                    if (Double.isFinite(values[point])) {
                        sheet.value(row + 1, columns.size() + point, values[point]);
                    }
                }
                rowDone.run();
                if (row % ROWS_HELD == ROWS_HELD - 1) {
                    sheet.flush();
                }
            }
        }
    }

    private static void writeHeader(Worksheet sheet, List<Column> columns, Axis axis) {
        List<String> header = Tidy.header(columns, axis);
        for (int cell = 0; cell < header.size(); cell++) {
            writeCell(
                    sheet,
                    0,
                    cell,
                    header.get(cell),
                    cell >= columns.size() && axis.names().isEmpty());
            sheet.style(0, cell).bold().set();
        }
    }

    private static void writeCell(Worksheet sheet, int row, int cell, String text, boolean mayBeNumber) {
        double number = mayBeNumber ? Numbers.parse(text) : Double.NaN;
        boolean longCode = text.length() > DIGITS_SHOWN && text.chars().allMatch(Character::isDigit);
        if (!Double.isNaN(number) && !longCode && !CODE.matcher(text).matches()) {
            sheet.value(row, cell, number);
        } else if (text.length() > LONGEST_TEXT) {
            throw new InputException("A cell in row " + (row + 1) + " has more than the " + LONGEST_TEXT
                    + " characters that a sheet allows. Write a CSV file instead.");
        } else if (!text.isEmpty()) {
            sheet.value(row, cell, text);
        }
    }
}
