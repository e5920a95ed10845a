package org.specwright.project;

import java.util.Map;
import org.specwright.core.store.Document;

/**
 * What a user has chosen for a model at a stage after its calibration. Choices name spectra by a <i>source</i>: the id
 * of a data set of the project, the absolute path of a file, or nothing.
 */
public sealed interface Choices permits ValidationChoices, TransferChoices {
    /** Adds the stored form to a document. */
    Document store(Document document);

    /** Each choice under its label, for the history. */
    Map<String, String> facts();
}
