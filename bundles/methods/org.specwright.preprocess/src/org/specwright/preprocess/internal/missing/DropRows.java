package org.specwright.preprocess.internal.missing;

import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;

/** Leaves out each spectrum that lacks a value anywhere, also where later steps would not need it. */
public final class DropRows implements RowFilter<NoSettings> {
    @Override
    public RowOperation on(Axis axis, NoSettings settings) {
        RowOperation check = (in, out) -> {
            if (!Vectors.isFinite(in)) {
                throw new InputException("The spectrum has missing values.");
            }
            System.arraycopy(in, 0, out, 0, in.length);
        };
        return check.writtenAs(whole -> whole);
    }

    /** It looks at every point, and no missing value goes out. */
    @Override
    public MissingValues missingValues() {
        return MissingValues.FILLED;
    }
}
