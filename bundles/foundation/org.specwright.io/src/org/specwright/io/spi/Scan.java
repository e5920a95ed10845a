package org.specwright.io.spi;

import org.specwright.core.InputException;
import org.specwright.core.data.Signal;
import org.specwright.core.text.Words;

/**
 * One spectrum as a file holds it.
 *
 * @param name empty if the file gives none
 * @param values one for each position of the grid, in the same order
 */
public record Scan(String name, Grid grid, Signal signal, double[] values, Facts facts) {
    public Scan {
        if (values.length != grid.size()) {
            throw new InputException("A spectrum has " + Words.count(values.length, "value") + " for "
                    + Words.count(grid.size(), "position") + ". The file is damaged: export it again.");
        }
    }

    public Scan named(String other) {
        return new Scan(other, grid, signal, values, facts);
    }
}
