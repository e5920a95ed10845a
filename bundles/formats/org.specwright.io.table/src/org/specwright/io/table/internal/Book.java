package org.specwright.io.table.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** An open workbook of any generation of Excel. */
interface Book extends Closeable {

    /** One of its sheets. */
    record Page(String name, boolean visible, Rows rows) {}

    /** The caller closes the stream. */
    @FunctionalInterface
    interface Rows {
        Stream<SheetRow> open() throws IOException;
    }

    List<Page> pages();
}
