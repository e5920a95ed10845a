package org.specwright.core.spi;

/**
 * A classifier that compares spectra with a library, and works from one spectrum for each product. It scales its scores
 * itself: an affinity is ln(q / (1 − q)) for a hit quality q, which stands in for the probability, and a distance is a
 * multiple of the limit.
 *
 * <p>Its folds may leave one sample of a product. A product's only sample stays among the rows to learn from, even in the fold that holds it out.
 */
public interface LibraryClassifier<S extends Record> extends Classifier<S> {}
