package org.specwright.ui.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.identification.HitList;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SampleSource;

/** What a model of any purpose makes of some spectra, laid out for the window. */
interface PredictionSheet {
    /** @param expected the product to verify the spectra against */
    static PredictionSheet of(
            Analyser model, SampleSource.Reading reading, String source, Optional<String> expected, Progress progress) {
        return model instanceof Model equation
                ? QuantitySheet.of(equation, reading, source, progress)
                : DecisionSheet.of(model, reading, expected, progress);
    }

    List<Headline.Tile> tiles();

    Sheet sheet();

    List<String> notes();

    /** For a line of the sheet, if the model is an identification. */
    default Optional<HitList> hits(int row) {
        return Optional.empty();
    }

    /** The table that the command {@code predict} writes. */
    void write(OutputStream out) throws IOException;
}
