package org.specwright.report;

/** What a report on data or on a model has to say, in the four built-in sections. */
interface Contents {
    /** The verdict, the advice and the figures. */
    void figures(Page page);

    void plots(Page page);

    /** The samples, and the recipe. */
    void background(Page page);

    void provenance(Page page);
}
