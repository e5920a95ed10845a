package org.specwright.io;

import java.io.IOException;
import java.util.List;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.linalg.Matrix;

/** Reads the letter C, a count, and that many bytes, and checks nothing. */
public final class CarelessReader implements SpectraReader<NoSettings> {

    @Override
    public Confidence recognise(Source source) {
        return source.head()[0] == 'C' ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, NoSettings settings) throws IOException {
        byte[] bytes = source.bytes();
        Matrix values = Matrix.generate(1, bytes[1], (row, point) -> bytes[2 + point]);
        return new DataSet(
                new Spectra(Axis.even(AxisUnit.NONE, 1, 1, bytes[1]), Signal.COUNTS, List.of("a"), values), List.of());
    }
}
