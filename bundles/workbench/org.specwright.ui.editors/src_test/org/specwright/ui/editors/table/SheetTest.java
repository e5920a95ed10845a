package org.specwright.ui.editors.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;

class SheetTest {
    private final Sheet sheet = Sheet.of(List.of(
            SheetColumn.text("sample", List.of("s10", "s2", "007", "=1+1")),
            SheetColumn.of(new Column("fat", List.of("10", "", "9.5", "-2"))).asEditable(),
            SheetColumn.of(new Column("note", List.of("<b>", "a\t\"b\"", "", "Müller")))
                    .asEditable(),
            SheetColumn.figures("Q", new double[] {1 / 3.0, 2, Double.NaN, 4})));
    private final List<String> notes = new ArrayList<>();

    @Test
    void numbersSortByValueWithEmptyCellsLastEitherWay() {
        Arrangement ascending = Arrangement.PLAIN.afterClickOn("fat");
        assertArrayEquals(new int[] {3, 2, 0, 1}, ascending.lines(sheet));
        assertArrayEquals(new int[] {0, 2, 3, 1}, ascending.afterClickOn("fat").lines(sheet));
        assertArrayEquals(
                new int[] {0, 1, 2, 3},
                ascending.afterClickOn("fat").afterClickOn("fat").lines(sheet));
    }

    @Test
    void namesSortByTheNumbersInThem() {
        assertArrayEquals(
                new int[] {2, 3, 1, 0}, Arrangement.PLAIN.afterClickOn("sample").lines(sheet));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "müLL|[3]",
                "Fat > 9,5|[0]",
                "fat<=9.5|[2, 3]",
                "fat =|[1]",
                "fat !=|[0, 2, 3]",
                "sample = S2|[1]",
                "=1+|[3]"
            })
    void theFilterFindsTextAndCompares(String filter, String lines) {
        assertEquals(lines, Arrays.toString(Arrangement.PLAIN.filtered(filter).lines(sheet)));
    }

    @Test
    void copiedTextStaysTextAndNumbersKeepEveryDigit() {
        assertEquals(
                "sample\tfat\tnote\tQ\ns10\t10\t<b>\t0.3333333333333333\n'=1+1\t-2\tMüller\t4\n",
                SheetText.plain(sheet, new int[] {0, 3}));
        String html = SheetText.html(sheet, new int[] {0, 2});
        assertTrue(
                html.contains("@\">007</td>") && html.contains("@\">&lt;b&gt;</td>") && html.contains("sdval=\"9.5\""),
                html);
    }

    @Test
    void aCopiedTableComesBackByNameWithoutItsComputedColumns() {
        assertEquals(
                List.of(
                        new CellEdit(3, "fat", "-2"),
                        new CellEdit(3, "note", "Müller"),
                        new CellEdit(1, "fat", ""),
                        new CellEdit(1, "note", "a\t\"b\"")),
                paste(SheetText.plain(sheet, new int[] {3, 1}), -1));
    }

    @Test
    void namesAndHeadingsPlaceCellsAndStrangersAreNamed() {
        assertEquals(
                List.of(new CellEdit(2, "ash", "1,5"), new CellEdit(0, "ash", "2")),
                paste("ID\tash\r\n007\t1,5\r\n7\t9\r\ns10\t2\r\n", 1));
        assertTrue(notes.contains("Not found: 7."), notes.toString());
    }

    @Test
    void bareValuesGoDownInTheOrderShownAndAnEmptyLineKeepsItsPlace() {
        assertEquals(
                List.of(new CellEdit(3, "fat", "1"), new CellEdit(0, "fat", ""), new CellEdit(2, "fat", "3")),
                paste("1\r\n\r\n3\r\n", 1));
    }

    @Test
    void aHeadingOverBareValuesChoosesTheColumnAndIsNoValue() {
        assertEquals(List.of(new CellEdit(3, "fat", "1")), paste("FAT\n1\n", 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\n2\n3\n4\n",
                "1\t2\t3\n",
                "sample\tfat\ns2\t1\ns2\t2\n",
                "sample\tfat\nnobody\t1\n",
                "sample\tash\tASH\ns2\t1\t2\n",
                "007\t1\n",
                "ash\n1\n",
                ""
            })
    void whatDoesNotFitOrIsAmbiguousIsRefused(String text) {
        assertThrows(InputException.class, () -> paste(text, 1));
    }

    private List<CellEdit> paste(String text, int cursor) {
        return new Paste(sheet, notes::add).place(SheetText.parse(text), new int[] {3, 0, 2}, cursor);
    }
}
