package org.specwright.calibration.spi;

import java.util.List;
import org.specwright.core.Note;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Contribution;

/**
 * Says how far a model can be trusted, for the extension point {@code org.specwright.calibration.advisers}. It is asked after
 * every calibration and validation, off the UI thread, so it has to be quick. Its notes stand in the window, in reports and on
 * the command line. They change no model.
 */
public interface Adviser extends Contribution<NoSettings> {
    /** None, where it has nothing to say. */
    List<Note> advise(Evaluation evaluation);
}
