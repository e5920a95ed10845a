package org.specwright.search;

/** How far a model can be trusted, from best to worst. */
public enum Grade {
    /** Nothing speaks against using it. */
    GREEN,
    /** It predicts, with a reservation. */
    YELLOW,
    /** It has not been shown to predict. */
    RED
}
