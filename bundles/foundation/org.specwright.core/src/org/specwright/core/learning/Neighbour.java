package org.specwright.core.learning;

/**
 * A calibration sample that a local method predicts a spectrum from.
 *
 * @param distance from that spectrum, in the method's own measure
 * @param weight its share in the local fit; the shares of all neighbours add up to 1
 */
public record Neighbour(String sample, double reference, double distance, double weight) {}
