package org.specwright.model.plan;

import org.specwright.core.text.Words;

/** The question that a model answers. Its {@link Words#of word} is the {@code kind} in a model file. */
public enum Purpose {
    /** How much of a property? */
    QUANTIFICATION("a quantification model"),
    /** Which product? */
    IDENTIFICATION("an identification model"),
    /** Is it like the good samples? */
    QUALIFICATION("a qualification model"),
    /** Which product, and then whatever that product's own models tell. */
    HIERARCHY("a hierarchy"),
    /** How much of each of several properties? */
    PROFILE("a profile");

    private final String phrase;

    Purpose(String phrase) {
        this.phrase = phrase;
    }

    /** Such as "an identification model". */
    public String phrase() {
        return phrase;
    }
}
