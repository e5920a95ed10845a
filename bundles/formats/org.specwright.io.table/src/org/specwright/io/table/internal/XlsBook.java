package org.specwright.io.table.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.io.spi.Limits;

/** A workbook of Excel 97 to 2003. */
final class XlsBook implements Book {

    private static final String SAVE_AGAIN = " Save the table as .xlsx without a password, or as CSV.";

    /** The library holds a workbook whole, in several times its size. */
    private static final int VALUES_OF_A_BYTE = 2;

    private final HSSFWorkbook book;
    private final Map<String, SheetRow.Format> formats = new HashMap<>();

    XlsBook(Source source) throws IOException {
        byte[] bytes = source.bytes();
        Limits.values(1 + bytes.length / 1024, 1024 * VALUES_OF_A_BYTE);
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            book = new HSSFWorkbook(files.getRoot(), false);
        } catch (EncryptedDocumentException e) {
            throw new InputException("The workbook has a password." + SAVE_AGAIN, e);
        } catch (OldExcelFormatException e) {
            throw new InputException(
                    "This is a workbook of Excel 95 or older, which Specwright does not read." + SAVE_AGAIN, e);
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    "The workbook is cut short or corrupt. Copy it again, or open it in Excel." + SAVE_AGAIN, e);
        }
    }

    /** By the names of its streams, since other programs use the same container. */
    static boolean isOne(Source source) throws IOException {
        if (!new String(source.head(), StandardCharsets.ISO_8859_1).startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return false;
        }
        String words = new String(source.bytes(), StandardCharsets.UTF_16LE);
        return source.name().toLowerCase(Locale.ROOT).endsWith(".xls")
                || Stream.of("Workbook\0", "Book\0", "EncryptedPackage\0").anyMatch(words::contains);
    }

    @Override
    public List<Page> pages() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(index -> new Page(
                        book.getSheetName(index),
                        !book.isSheetHidden(index) && !book.isSheetVeryHidden(index),
                        () -> StreamSupport.stream(book.getSheetAt(index).spliterator(), false)
                                .map(this::checkedRow)))
                .toList();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    /** The library finds a damaged cell only when it is asked for it. */
    private SheetRow checkedRow(org.apache.poi.ss.usermodel.Row cells) {
        try {
            return row(cells);
        } catch (RuntimeException e) {
            throw new InputException(
                    "Row " + (cells.getRowNum() + 1) + " is corrupt. Copy the file again, or open it in Excel."
                            + SAVE_AGAIN,
                    e);
        }
    }

    private SheetRow row(org.apache.poi.ss.usermodel.Row cells) {
        SheetRow row = new SheetRow(cells.getRowNum() + 1, Math.max(0, cells.getLastCellNum()), cells.getZeroHeight());
        for (Cell cell : cells) {
            int index = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC ->
                    row.put(
                            index,
                            cell.getNumericCellValue(),
                            Objects.toString(cell.getCellStyle().getDataFormatString(), ""),
                            formats,
                            cell::getLocalDateTimeCellValue);
                case STRING -> row.put(index, cell.getStringCellValue());
                case BOOLEAN -> row.put(index, Boolean.toString(cell.getBooleanCellValue()));
                case ERROR ->
                    row.put(index, FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> row.put(index, "");
            }
        }
        return row;
    }
}
