package org.specwright.io.spi;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;

/** A reader of general tables, which can also stream its rows and read a table that holds no spectra. */
public interface TabularReader<S extends Record> extends SpectraReader<S> {

    /** Hands over the spectra a few rows at a time, all on one axis and with the same columns. */
    void readInBatches(Source source, S settings, Consumer<DataSet> batches) throws IOException;

    /** Reads a table of reference values. The first column returned holds the sample names. */
    List<Column> readColumns(Source source, S settings) throws IOException;

    @Override
    default DataSet read(Source source, S settings) throws IOException {
        Stacking stack = new Stacking();
        readInBatches(source, settings, stack::add);
        return stack.whole();
    }
}
