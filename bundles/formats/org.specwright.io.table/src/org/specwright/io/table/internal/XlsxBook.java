package org.specwright.io.table.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.specwright.core.spi.Source;
import org.specwright.io.spi.ZipArchive;

/** A workbook of Excel 2007 or later. */
final class XlsxBook implements Book {

    private final ReadableWorkbook book;
    private final Map<String, SheetRow.Format> formats = new HashMap<>();

    XlsxBook(Source source) throws IOException {
        XlsxParts parts = new XlsxParts(ZipArchive.of(source));
        byte[] bytes = parts.needMending() ? parts.mended() : source.bytes();
        book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(parts.hasStyles(), false));
    }

    @Override
    public List<Page> pages() {
        return book.getSheets()
                .map(sheet -> new Page(
                        sheet.getName(),
                        sheet.getVisibility() == SheetVisibility.VISIBLE,
                        () -> sheet.openStream().map(this::row)))
                .toList();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private SheetRow row(org.dhatim.fastexcel.reader.Row cells) {
        SheetRow row = new SheetRow(cells.getRowNum(), cells.getCellCount(), cells.isHidden());
        for (int index = 0; index < row.size(); index++) {
            Optional<Cell> cell = cells.getOptionalCell(index);
            if (cell.isPresent()) {
                put(cell.get(), row, index);
            }
        }
        return row;
    }

    private void put(Cell cell, SheetRow row, int index) {
        if (cell.getValue() instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            row.put(
                    index,
                    number.doubleValue(),
                    Objects.toString(cell.getDataFormatString(), ""),
                    formats,
                    cell::asDate);
            return;
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        boolean neverCalculated = cell.getFormula() != null && cell.getValue() == null && text.isEmpty();
        row.put(index, neverCalculated ? "=" + cell.getFormula() : text);
    }
}
