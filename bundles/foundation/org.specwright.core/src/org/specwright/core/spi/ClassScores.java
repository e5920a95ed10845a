package org.specwright.core.spi;

/**
 * Two numbers for each product, on any scale.
 *
 * @param affinities higher where the spectrum is this product rather than another; not used in qualification
 * @param distances from the product's own model, zero or more. They must grow without bound for foreign spectra, since
 *     nothing else keeps those from being identified.
 */
public record ClassScores(double[] affinities, double[] distances) {}
