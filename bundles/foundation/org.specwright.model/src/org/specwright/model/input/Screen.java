package org.specwright.model.input;

import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;

/** Adds the failures that a kind of model finds, beyond those of its steps. */
@FunctionalInterface
public interface Screen {
    Screen NONE = (untreated, treatment, treated) -> treated;

    Treated apply(Spectra untreated, Treatment treatment, Treated treated);
}
