package org.specwright.ui.editors.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/**
 * Finds the places of pasted cells. Lines that begin with sample names go to those samples; any others go down from
 * the cursor, in the order shown. Headings, if there are any, choose the columns.
 */
final class Paste {
    private final Sheet sheet;
    private final Notes notes;
    private final Map<String, List<Integer>> linesByName = new HashMap<>();

    Paste(Sheet sheet, Notes notes) {
        this.sheet = sheet;
        this.notes = notes;
        List<String> names = sheet.columns().get(0).cells();
        for (int line = 0; line < names.size(); line++) {
            linesByName
                    .computeIfAbsent(names.get(line).strip(), name -> new ArrayList<>())
                    .add(line);
        }
    }

    /**
     * @param lines the lines on the screen, from the cursor down
     * @param cursor the cursor's column, or −1 if no cell was clicked
     */
    List<CellEdit> place(List<List<String>> block, int[] lines, int cursor) {
        if (block.isEmpty()) {
            throw new InputException("The clipboard holds no text. Copy cells in a spreadsheet first.");
        }
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        List<String> first = block.get(0);
        if (width > 1 && beginsWithNames(block, cursor)) {
            boolean headed = first.get(0).equalsIgnoreCase(sheet.titles().get(0))
                    || !linesByName.containsKey(first.get(0))
                            && first.stream().skip(1).noneMatch(Paste::isNumber);
            List<String> titles =
                    headed ? headings(first.subList(1, first.size()), width - 1) : titlesFrom(cursor, width - 1);
            return byName(block.subList(headed ? 1 : 0, block.size()), titles);
        }
        if (block.size() > 1
                && first.stream().allMatch(title -> sheet.find(title).isPresent())) {
            return byPosition(block.subList(1, block.size()), headings(first, width), lines);
        }
        refuseUnknownHeading(block);
        return byPosition(block, titlesFrom(cursor, width), lines);
    }

    /** Taken for a value, a heading would move every number below it to the next sample. */
    private static void refuseUnknownHeading(List<List<String>> block) {
        for (int column = 0; column < block.get(0).size(); column++) {
            int i = column;
            String top = block.get(0).get(i);
            List<String> below = block.stream()
                    .skip(1)
                    .filter(line -> i < line.size())
                    .map(line -> line.get(i))
                    .filter(cell -> !Column.isMissing(cell))
                    .toList();
            if (!Column.isMissing(top)
                    && top.chars().anyMatch(Character::isLetter)
                    && !isNumber(top)
                    && 2 * below.stream().filter(Paste::isNumber).count() > below.size()) {
                throw new InputException(
                        "\"" + top
                                + "\" looks like a heading. Copy the values without it, or copy the sample names along with them.");
            }
        }
    }

    /** Where samples are numbered, values can look like names, so then the cursor or a heading has to say so. */
    private boolean beginsWithNames(List<List<String>> block, int cursor) {
        String corner = block.get(0).get(0);
        if (sheet.find(corner).isPresent()) {
            return corner.equalsIgnoreCase(sheet.titles().get(0));
        }
        List<String> starts = block.stream()
                .map(line -> line.get(0))
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> known = starts.stream().filter(linesByName::containsKey).toList();
        if (2 * known.size() < starts.size() || known.isEmpty()) {
            return false;
        }
        if (cursor > 0 && isNumber(corner) && known.stream().allMatch(Paste::isNumber)) {
            throw new InputException(
                    "The first pasted column could be sample names or values. Copy it with a line of headings, such as \""
                            + sheet.titles().get(0) + "\" over sample names.");
        }
        return true;
    }

    private List<CellEdit> byName(List<List<String>> block, List<String> titles) {
        Map<String, List<List<String>>> pasted = block.stream()
                .filter(line -> !String.join("", line).isEmpty())
                .collect(Collectors.groupingBy(line -> line.get(0), LinkedHashMap::new, Collectors.toList()));
        List<CellEdit> edits = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        pasted.forEach((name, versions) -> {
            if (!linesByName.containsKey(name)) {
                unknown.add(name);
                return;
            }
            List<List<CellEdit>> distinct = versions.stream()
                    .map(cells -> edits(0, titles, cells.subList(1, cells.size())))
                    .distinct()
                    .toList();
            if (distinct.size() > 1) {
                throw new InputException("The sample \"" + name + "\" is pasted " + versions.size()
                        + " times with different values. Keep one line for it, or paste the values without the names.");
            }
            List<String> cells = versions.get(0);
            linesByName.get(name).forEach(line -> edits.addAll(edits(line, titles, cells.subList(1, cells.size()))));
        });
        if (unknown.size() == pasted.size()) {
            throw new InputException("None of the pasted names is a sample of this table: " + Words.list(unknown, 3)
                    + ". Names must match exactly.");
        }
        notes.add("Pasted " + Words.count(pasted.size() - unknown.size(), "sample") + " by name.");
        if (!unknown.isEmpty()) {
            notes.add("Not found: " + Words.list(unknown) + ".");
        }
        return edits;
    }

    private List<CellEdit> byPosition(List<List<String>> block, List<String> titles, int[] lines) {
        if (block.size() > lines.length) {
            throw new InputException(
                    "The clipboard has " + Words.count(block.size(), "line") + ", but the table has " + lines.length
                            + " from the cursor down. Click a higher cell, or copy the sample names along with the values.");
        }
        notes.add("Pasted " + Words.count(block.size(), "line") + " in the order shown, from "
                + sheet.columns().get(0).cells().get(lines[0]) + " down.");
        return IntStream.range(0, block.size())
                .boxed()
                .flatMap(i -> edits(lines[i], titles, block.get(i)).stream())
                .toList();
    }

    /** Computed columns are passed over, so that a whole table can come back from a spreadsheet. */
    private List<CellEdit> edits(int line, List<String> titles, List<String> cells) {
        return IntStream.range(0, titles.size())
                .filter(i ->
                        sheet.find(titles.get(i)).map(SheetColumn::editable).orElse(true))
                .mapToObj(i -> new CellEdit(sheet.rows()[line], titles.get(i), i < cells.size() ? cells.get(i) : ""))
                .toList();
    }

    private List<String> headings(List<String> cells, int width) {
        List<String> titles = cells.stream()
                .map(cell -> sheet.find(cell).map(SheetColumn::title).orElse(cell))
                .toList();
        if (titles.contains("")
                || titles.stream()
                                .map(title -> title.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        < width) {
            throw new InputException(
                    "Each pasted column needs a heading of its own, but the first line is: " + Words.list(cells) + ".");
        }
        return titles;
    }

    private List<String> titlesFrom(int cursor, int width) {
        List<SheetColumn> columns = sheet.columns();
        if (cursor < 1
                || cursor + width > columns.size()
                || !columns.subList(cursor, cursor + width).stream().allMatch(SheetColumn::editable)) {
            throw new InputException(
                    "There is no room at the cursor for " + Words.count(width, "column")
                            + " of values. Click the first cell to fill, or copy the sample names and the headings along with the values.");
        }
        return sheet.titles().subList(cursor, cursor + width);
    }

    private static boolean isNumber(String cell) {
        return Double.isFinite(Numbers.parseTyped(cell));
    }
}
