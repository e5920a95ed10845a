package org.specwright.transfer.internal;

import java.util.EnumSet;
import java.util.Set;
import org.specwright.core.spi.Transfer.Need;

/** Where a standardisation sits among the model's steps. */
public enum Place {
    AFTER,
    BEFORE;

    static final String LABEL = "Applied";
    static final String HELP = "Whether it acts on the raw spectra or on the treated ones.";

    /** What a method in this place needs, besides pairs. */
    Set<Need> needs(Need... others) {
        Set<Need> needs = EnumSet.of(Need.PAIRS, others);
        if (this == BEFORE) {
            needs.add(Need.RAW_SPECTRA);
        }
        return needs;
    }

    /** What a method in this place needs if it can do without pairs. */
    Set<Need> withoutPairs(Need... others) {
        Set<Need> needs = needs(others);
        needs.remove(Need.PAIRS);
        return needs;
    }
}
