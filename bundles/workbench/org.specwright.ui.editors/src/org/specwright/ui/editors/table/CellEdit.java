package org.specwright.ui.editors.table;

/**
 * Text that was typed or pasted into a cell.
 *
 * @param row the row of the data set
 * @param column the title of a column, which a paste may have brought along
 */
public record CellEdit(int row, String column, String text) {}
